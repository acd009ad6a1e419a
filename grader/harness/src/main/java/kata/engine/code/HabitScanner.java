package kata.engine.code;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import kata.engine.code.CodeFinding.FindingKind;
import org.jspecify.annotations.Nullable;

/** Finds code that works, and that a teacher would remark on. In doubt it finds nothing. */
final class HabitScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final int LONG_METHOD = 100;
    private static final Pattern OPENS_FILE = Pattern.compile(
            "(File(InputStream|OutputStream|Reader|Writer)|RandomAccessFile)\\.new|Files\\.(new\\w+|lines|list|walk|find)|FileChannel\\.open");
    private static final Pattern CONVERTS = Pattern.compile(
            "String\\.(getBytes|new)|(InputStreamReader|OutputStreamWriter|FileReader|FileWriter|Scanner|PrintWriter)\\.new");
    /** The parameters of those forms that convert, and are not told how. */
    private static final Pattern NO_CHARSET =
            Pattern.compile("|byte\\[](,int,int)?|(InputStream|OutputStream|File|Path|FileDescriptor)(,boolean)?");

    private final TypedUnit typed;
    private final BiConsumer<FindingKind, TypedUnit.Spot> report;
    private final Map<Element, TypedUnit.Spot> open = new LinkedHashMap<>();

    HabitScanner(TypedUnit typed, BiConsumer<FindingKind, TypedUnit.Spot> report) {
        this.typed = typed;
        this.report = report;
    }

    @Override
    public @Nullable Void visitCompilationUnit(CompilationUnitTree node, @Nullable Void unused) {
        super.visitCompilationUnit(node, null);
        open.values().forEach(spot -> report.accept(FindingKind.LEFT_OPEN, spot));
        return null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree node, @Nullable Void unused) {
        if (typed.lineAt(typed.end(node)) - typed.lineAt(typed.start(node)) + 1 >= LONG_METHOD) {
            report.accept(FindingKind.LONG_METHOD, typed.spot(node, node.getName()));
        }
        return super.visitMethod(node, null);
    }

    @Override
    public @Nullable Void visitCatch(CatchTree node, @Nullable Void unused) {
        // A comment, or a name such as "ignored", shows that it was thought about.
        if (typed.text()
                        .substring(typed.start(node.getBlock()), typed.end(node.getBlock()))
                        .matches("\\{\\s*}")
                && !node.getParameter().getName().toString().matches("|_|ignored?|expected|unused")) {
            report.accept(
                    FindingKind.SWALLOWED, typed.spot(node, node.getParameter().getType()));
        }
        return super.visitCatch(node, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree node, @Nullable Void unused) {
        checkCall(node.getArguments());
        return super.visitNewClass(node, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree node, @Nullable Void unused) {
        checkCall(node.getArguments());
        return super.visitMethodInvocation(node, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree node, @Nullable Void unused) {
        // Whoever is handed the stream may close it.
        if (!(getCurrentPath().getParentPath().getLeaf() instanceof MemberSelectTree use)
                || use.getIdentifier().contentEquals("close")) {
            typed.element(getCurrentPath()).ifPresent(open::remove);
        }
        return super.visitIdentifier(node, null);
    }

    private void checkCall(List<? extends ExpressionTree> arguments) {
        TreePath path = getCurrentPath();
        String called = typed.libraryMember(path);
        if (CONVERTS.matcher(called).matches() && usesDefaultCharset(called)) {
            report.accept(
                    FindingKind.DEFAULT_CHARSET,
                    typed.spot(
                            path.getLeaf(),
                            called.endsWith(".new") ? "new " + called.replace(".new", "") : "getBytes"));
        }
        String first = arguments.isEmpty() ? "" : typed.typeName(new TreePath(path, arguments.get(0)));
        if ((OPENS_FILE.matcher(called).matches() && !first.equals("FileDescriptor"))
                || (called.equals("Scanner.new") && first.matches("File|Path"))) {
            follow(path);
        }
    }

    private boolean usesDefaultCharset(String called) {
        String parameters = ((ExecutableElement) typed.element(getCurrentPath()).orElseThrow())
                .getParameters().stream()
                        .map(parameter -> TypedUnit.nameOf(parameter.asType()))
                        .collect(joining(","));
        if (called.equals("String.new")) {
            return parameters.startsWith("byte")
                    && NO_CHARSET.matcher(parameters).matches();
        }
        return NO_CHARSET.matcher(parameters).matches()
                || (called.startsWith("File") && parameters.matches("String(,boolean)?"));
    }

    /** Looks where the opened stream goes, through the library's streams that wrap it. */
    private void follow(TreePath opened) {
        TreePath user = opened.getParentPath();
        while (user.getLeaf() instanceof NewClassTree
                && !typed.libraryMember(user).isEmpty()) {
            user = user.getParentPath();
        }
        if (user.getLeaf() instanceof VariableTree variable) {
            typed.element(user)
                    .filter(element -> element.getKind() == ElementKind.LOCAL_VARIABLE)
                    .ifPresent(element -> open.put(element, typed.spot(variable, variable.getName())));
        } else if (user.getLeaf() instanceof MemberSelectTree use
                && use.getIdentifier()
                        .toString()
                        .matches("forEach|count|toList|collect|readAllBytes|readLine|transferTo")) {
            report.accept(FindingKind.LEFT_OPEN, typed.spot(opened.getLeaf(), ""));
        }
    }
}
