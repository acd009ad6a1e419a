package kata.engine.code;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import kata.engine.code.CodeFinding.FindingKind;
import org.jspecify.annotations.Nullable;

/** Finds code that compiles, and hardly ever does what its writer meant. */
final class SlipScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Pattern RETURNS_NEW_VALUE = Pattern.compile(
            "String\\.(trim|strip\\w*|replace\\w*|substring|to(Lower|Upper)Case|concat|format(ted)?)|Path\\.(resolve|normalize|toAbsolutePath)|Math\\.(min|max|abs)|Arrays\\.copyOf\\w*");

    private final TypedUnit typed;
    private final BiConsumer<FindingKind, TypedUnit.Spot> report;
    private final Set<Element> fieldsOfClass = new HashSet<>();
    private final Map<Element, TypedUnit.Spot> unreadLocals = new LinkedHashMap<>();

    SlipScanner(TypedUnit typed, BiConsumer<FindingKind, TypedUnit.Spot> report) {
        this.typed = typed;
        this.report = report;
    }

    @Override
    public @Nullable Void visitCompilationUnit(CompilationUnitTree node, @Nullable Void unused) {
        super.visitCompilationUnit(node, null);
        Set<String> fields = fieldsOfClass.stream()
                .map(field -> field.getSimpleName().toString())
                .collect(toSet());
        unreadLocals.values().stream()
                .filter(spot -> fields.contains(spot.detail()))
                .forEach(spot -> report.accept(FindingKind.HIDDEN_FIELD, spot));
        return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree node, @Nullable Void unused) {
        typed.element(getCurrentPath()).ifPresent(variable -> {
            if (variable.getKind() == ElementKind.FIELD) {
                fieldsOfClass.add(variable);
            } else if (variable.getKind() == ElementKind.LOCAL_VARIABLE && node.getInitializer() != null) {
                unreadLocals.put(variable, typed.spot(node, node.getName()));
            }
        });
        return super.visitVariable(node, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree node, @Nullable Void unused) {
        typed.element(getCurrentPath()).ifPresent(unreadLocals::remove);
        return super.visitIdentifier(node, null);
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree node, @Nullable Void unused) {
        List<ExpressionTree> sides = List.of(node.getLeftOperand(), node.getRightOperand());
        if ((node.getKind() == Tree.Kind.EQUAL_TO || node.getKind() == Tree.Kind.NOT_EQUAL_TO)
                && sides.stream().allMatch(side -> typed.typeName(child(side)).equals("String"))) {
            sides.stream()
                    .filter(LiteralTree.class::isInstance)
                    .findFirst()
                    .ifPresent(literal -> found(FindingKind.STRING_IDENTITY, node, ((LiteralTree) literal).getValue()));
        }
        if (node.getKind() == Tree.Kind.PLUS
                && typed.typeName(getCurrentPath()).matches("int|long")
                && sides.stream()
                        .anyMatch(side -> side instanceof LiteralTree literal
                                && literal.getValue() instanceof Character letter
                                && !Character.isLetterOrDigit(letter))) {
            found(FindingKind.ADDS_CHAR, node, "");
        }
        if (node.getKind() == Tree.Kind.GREATER_THAN
                && node.getRightOperand().toString().equals("0")
                && typed.libraryMember(child(node.getLeftOperand())).equals("String.indexOf")
                && node.getLeftOperand() instanceof MethodInvocationTree search
                && !(search.getArguments().get(0) instanceof LiteralTree)) {
            found(FindingKind.MISSES_INDEX_ZERO, node, "");
        }
        if (node.getLeftOperand() instanceof IdentifierTree name
                && name.getName().contentEquals("args")
                && node.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL
                && !typed.text().matches("(?s).*args\\.length\\s*[=!<>].*")) {
            found(FindingKind.ARGUMENTS_NULL, node, "");
        }
        return super.visitBinary(node, null);
    }

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree node, @Nullable Void unused) {
        String called = node.getExpression() instanceof MethodInvocationTree
                ? typed.libraryMember(child(node.getExpression()))
                : "";
        if (RETURNS_NEW_VALUE.matcher(called).matches()) {
            found(FindingKind.DROPPED_RESULT, node, TypedUnit.memberOf(called));
        }
        return super.visitExpressionStatement(node, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree node, @Nullable Void unused) {
        if (typed.libraryMember(getCurrentPath()).equals("String.split")
                && node.getArguments().get(0) instanceof LiteralTree pattern
                && (".".equals(pattern.getValue()) || "|".equals(pattern.getValue()))) {
            found(FindingKind.SPLIT_AT_PATTERN, node, pattern.getValue());
        }
        String called = typed.libraryMember(getCurrentPath());
        if (called.matches("System\\.get(env|Property)")
                && !node.getArguments().isEmpty()
                && node.getArguments().get(0) instanceof LiteralTree name
                && name.getValue() != null) {
            found(
                    called.endsWith("env") ? FindingKind.ASKS_ENVIRONMENT : FindingKind.ASKS_PROPERTY,
                    node,
                    name.getValue());
        }
        return super.visitMethodInvocation(node, null);
    }

    @Override
    public @Nullable Void visitIf(IfTree node, @Nullable Void unused) {
        if (node.getThenStatement() instanceof EmptyStatementTree && node.getElseStatement() == null) {
            found(FindingKind.EMPTY_BODY, node, "if");
        }
        if (node.getCondition() instanceof ParenthesizedTree condition
                && condition.getExpression() instanceof AssignmentTree assignment
                && assignment.getExpression() instanceof LiteralTree) {
            found(FindingKind.ASSIGNING_CONDITION, node, assignment.getVariable());
        }
        return super.visitIf(node, null);
    }

    @Override
    public @Nullable Void visitLiteral(LiteralTree node, @Nullable Void unused) {
        if (node.getValue() instanceof String text && text.matches("[\u2010-\u2015\u2212].*")) {
            found(FindingKind.PASTED_LITERAL, node, text.replaceAll("[\u2010-\u2015\u2212]", "-"));
        }
        return null;
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree node, @Nullable Void unused) {
        if (node.getExpression() instanceof UnaryTree value
                && (value.getKind() == Tree.Kind.UNARY_PLUS
                        || (value.getKind() == Tree.Kind.POSTFIX_INCREMENT
                                && value.getExpression()
                                        .toString()
                                        .equals(node.getVariable().toString())))) {
            found(FindingKind.NEVER_COUNTS, node, node.getVariable());
        }
        return super.visitAssignment(node, null);
    }

    /** A method of the program's own may never return. */
    private boolean mayExit(ExpressionStatementTree statement) {
        return statement.getExpression() instanceof MethodInvocationTree call
                && typed.libraryMember(child(call)).isEmpty();
    }

    @Override
    public @Nullable Void visitSwitch(SwitchTree node, @Nullable Void unused) {
        List<? extends CaseTree> cases = node.getCases();
        for (int i = 0; i < cases.size() - 1; i++) {
            List<? extends StatementTree> statements =
                    Objects.requireNonNullElse(cases.get(i).getStatements(), List.of());
            if (!statements.isEmpty()
                    && statements.get(statements.size() - 1) instanceof ExpressionStatementTree last
                    && !mayExit(last)
                    && !typed.text()
                            .substring(typed.start(last), typed.start(cases.get(i + 1)))
                            .matches("(?is).*(fall|exit).*")) {
                found(FindingKind.FALL_THROUGH, last, "");
            }
        }
        return super.visitSwitch(node, null);
    }

    private TreePath child(Tree tree) {
        return new TreePath(getCurrentPath(), tree);
    }

    private void found(FindingKind kind, Tree tree, Object detail) {
        report.accept(kind, typed.spot(tree, detail));
    }
}
