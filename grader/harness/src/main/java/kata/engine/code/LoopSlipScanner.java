package kata.engine.code;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.code.CodeFinding.FindingKind;
import org.jspecify.annotations.Nullable;

/** Finds loops that compile, and hardly ever do what their writer meant. */
final class LoopSlipScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Pattern READS = Pattern.compile("\\w+\\.(readLine|nextLine|read)");

    private static final Pattern OPENS_FIRST = Pattern.compile("(File\\w*|Path\\.of|Paths\\.get)\\(args\\[0]");

    private final TypedUnit typed;
    private final BiConsumer<FindingKind, TypedUnit.Spot> report;

    LoopSlipScanner(TypedUnit typed, BiConsumer<FindingKind, TypedUnit.Spot> report) {
        this.typed = typed;
        this.report = report;
    }

    @Override
    public @Nullable Void visitWhileLoop(WhileLoopTree node, @Nullable Void unused) {
        checkBody(node, node.getStatement(), "while");
        // A loop with no read in its body only counts or skips, and may well mean to.
        if (node.getCondition() instanceof ParenthesizedTree condition
                && condition.getExpression() instanceof BinaryTree test
                && test.getLeftOperand() instanceof MethodInvocationTree read
                && read.getArguments().isEmpty()) {
            String called = typed.libraryMember(
                    new TreePath(new TreePath(new TreePath(getCurrentPath(), condition), test), read));
            if (READS.matcher(called).matches()
                    && textOf(node.getStatement()).contains("." + TypedUnit.memberOf(called) + "()")) {
                found(FindingKind.READ_AND_DROPPED, node, TypedUnit.memberOf(called));
            }
        }
        if (node.getCondition() instanceof ParenthesizedTree condition
                && condition.getExpression() instanceof BinaryTree test
                && test.getLeftOperand() instanceof ParenthesizedTree inner
                && inner.getExpression() instanceof AssignmentTree kept
                && kept.getExpression().toString().endsWith(".readLine()")
                && textOf(node.getStatement()).contains(kept.getExpression().toString())
                && !mentions(node.getStatement(), kept.getVariable())) {
            found(FindingKind.READ_AND_DROPPED, node, "readLine");
        }
        return super.visitWhileLoop(node, null);
    }

    @Override
    public @Nullable Void visitForLoop(ForLoopTree node, @Nullable Void unused) {
        checkBody(node, node.getStatement(), "for");
        if (node.getInitializer().size() == 1
                && node.getInitializer().get(0) instanceof VariableTree index
                && String.valueOf(node.getCondition()).matches("\\w+ <=? args\\.length")) {
            if (String.valueOf(index.getInitializer()).equals("1")
                    && isInMain()
                    && !typed.text().contains("args[0]")
                    && !textOf(node).contains("- 1]")) {
                found(FindingKind.SKIPS_FIRST_ARGUMENT, node, "");
            }
            checkUse(index, node.getStatement());
        }
        return super.visitForLoop(node, null);
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree node, @Nullable Void unused) {
        checkBody(node, node.getStatement(), "for");
        checkUse(node.getVariable(), node.getStatement());
        return super.visitEnhancedForLoop(node, null);
    }

    /** A loop may do all its work in its head. A block of its own right after it shows that this one was not meant to. */
    private void checkBody(Tree loop, StatementTree body, String keyword) {
        if (body instanceof EmptyStatementTree
                && Pattern.compile("\\s*\\{")
                        .matcher(typed.text())
                        .region(typed.end(body), typed.text().length())
                        .lookingAt()) {
            found(FindingKind.EMPTY_BODY, loop, keyword);
        }
    }

    private void checkUse(VariableTree variable, StatementTree body) {
        boolean opensFirst = String.valueOf(variable.getInitializer()).equals("0")
                && OPENS_FIRST.matcher(textOf(body)).find();
        if (opensFirst || (textOf(body).contains("args[0]") && !mentions(body, variable.getName()))) {
            found(FindingKind.IGNORES_LOOP_VARIABLE, variable, variable.getName());
        }
    }

    private boolean isInMain() {
        return Stream.iterate(getCurrentPath(), Objects::nonNull, TreePath::getParentPath)
                .anyMatch(path -> path.getLeaf() instanceof MethodTree method
                        && method.getName().contentEquals("main"));
    }

    private boolean mentions(Tree tree, Object name) {
        return Pattern.compile("\\b" + Pattern.quote(name.toString()) + "\\b")
                .matcher(textOf(tree))
                .find();
    }

    private String textOf(Tree tree) {
        return typed.text().substring(typed.start(tree), typed.end(tree));
    }

    private void found(FindingKind kind, Tree tree, Object detail) {
        report.accept(kind, typed.spot(tree, detail));
    }
}
