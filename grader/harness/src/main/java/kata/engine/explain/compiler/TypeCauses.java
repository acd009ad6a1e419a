package kata.engine.explain.compiler;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import kata.engine.code.TypedUnit;

/** Why a value does not fit its place. */
final class TypeCauses {
    /** @param form the conversion, with %s for the value */
    private record Conversion(String from, String to, String form) {}

    private static final List<Conversion> CONVERSIONS = List.of(
            new Conversion("String", "int|Integer", "Integer.parseInt(%s)"),
            new Conversion("String", "long|Long", "Long.parseLong(%s)"),
            new Conversion("String", "Path", "Path.of(%s)"),
            new Conversion("String", "File", "new File(%s)"),
            new Conversion("Instant", "FileTime", "FileTime.from(%s)"),
            new Conversion("File", "Path", "%s.toPath()"),
            new Conversion("Path", "File", "%s.toFile()"),
            new Conversion("Path|File|StringBuilder", "String", "%s.toString()"),
            new Conversion("int|long|char|double", "String", "String.valueOf(%s)"),
            new Conversion("\\w*InputStream", "Reader", "new InputStreamReader(%s)"),
            new Conversion("String\\[]", "List<String>", "Arrays.asList(%s)"),
            new Conversion("byte\\[]", "String", "new String(%s, StandardCharsets.UTF_8)"));

    private TypeCauses() {}

    static Stream<Diagnosis> ofMisfit(ErrorSite site) {
        TreePath value = site.path;
        while (value.getParentPath().getLeaf() instanceof ParenthesizedTree) {
            value = value.getParentPath();
        }
        Tree tree = site.tree() instanceof ParenthesizedTree inner ? inner.getExpression() : site.tree();
        Tree user = value.getParentPath().getLeaf();
        if (site.tree() instanceof ReturnTree) {
            return site
                    .method()
                    .map(method -> site.evident(method.getName() + " must return "
                            + ErrorSite.a(String.valueOf(method.getReturnType())) + ", and this return has no value."))
                    .stream();
        }
        // Where a generic method's result does not fit, the compiler keeps no type for it.
        boolean generic = tree instanceof MethodInvocationTree call
                && site.typed
                        .element(new TreePath(site.path, call.getMethodSelect()))
                        .filter(method -> method instanceof ExecutableElement known
                                && known.getTypeParameters().isEmpty())
                        .isEmpty();
        String found = generic ? "" : site.typeOf(tree);
        String wanted = wanted(site, value, user);
        if (tree instanceof AssignmentTree assignment && wanted.equals("boolean")) {
            return Stream.of(assignmentAsTest(site, assignment));
        }
        if (user instanceof ReturnTree && wanted.equals("void")) {
            String method = site.method().orElseThrow().getName().toString();
            return Stream.of(
                    site.evident(
                            method.equals("main")
                                    ? "main is void, and returns no value. To end with a status, call System.exit."
                                    : method
                                            + " is void, and returns no value. Give it a return type, or leave the value out."));
        }
        if (found.equals("void")) {
            return Stream.of(site.evident(site.quote(tree) + " returns nothing, so there is no value to use here."));
        }
        if (wanted.isEmpty()) {
            return Stream.empty();
        }
        if (found.isEmpty()) {
            return Stream.of(site.evident("What this call returns is not " + ErrorSite.a(wanted)
                    + ", which is needed here. Convert the value, or change the declared type."));
        }
        String misfit = site.quote(tree) + " is " + (found.equals("<nulltype>") ? "no value" : ErrorSite.a(found))
                + ", and " + ErrorSite.a(wanted) + " is needed here.";
        return Stream.concat(
                CONVERSIONS.stream()
                        .filter(each -> found.matches(each.from())
                                && wanted.matches(each.to())
                                && !(tree instanceof LiteralTree && !wanted.matches("Path|File")))
                        .map(each -> user instanceof TypeCastTree
                                ? site.replacing(
                                        user,
                                        each.form().formatted(site.textOf(tree)),
                                        misfit + " A cast cannot convert it, but a method can.")
                                : site.replacing(
                                        tree,
                                        each.form().formatted(site.textOf(tree)),
                                        misfit + " Convert it, if it is the value that you mean.")),
                Stream.of(site.evident(misfit + advice(found, wanted, tree, user))));
    }

    private static String advice(String found, String wanted, Tree tree, Tree user) {
        if (found.matches("long|double|int|float") && wanted.matches("int|byte|char|short|long|float")) {
            return " That could lose part of the number: use " + ErrorSite.a(found) + " there too, or cast with ("
                    + wanted + ").";
        }
        if (wanted.equals("boolean")) {
            return " A condition must be true or false: compare the value with something.";
        }
        if (tree instanceof LiteralTree && (found + wanted).matches("Stringchar|charString")) {
            return " A char has single quotes, and a String double ones.";
        }
        if (found.equals(wanted + "[]") || found.endsWith("<" + wanted + ">")) {
            return " Take one item of it.";
        }
        if (found.equals("Object")) {
            return " Give the collection the type of its items, as in List<" + wanted + ">.";
        }
        return user instanceof TypeCastTree
                ? " A cast cannot convert it."
                : " Convert the value, or change the declared type.";
    }

    static Diagnosis assignmentAsTest(ErrorSite site, AssignmentTree assignment) {
        String cause = "A single = assigns. To compare, use ==, or equals for strings.";
        if (assignment.getExpression() instanceof BinaryTree test
                && test.getLeftOperand() instanceof MethodInvocationTree) {
            return site.source.replacing(
                    site.typed.start(assignment),
                    site.typed.end(test.getLeftOperand()),
                    "("
                            + site.source.text.substring(
                                    site.typed.start(assignment), site.typed.end(test.getLeftOperand()))
                            + ")",
                    "The comparison is done before the assignment. Put the assignment in parentheses of its own.");
        }
        if (assignment.getExpression() instanceof MethodInvocationTree call) {
            String reads = call.getMethodSelect().toString();
            String end = reads.endsWith(".readLine") ? "null" : reads.endsWith(".read") ? "-1" : "";
            return end.isEmpty()
                    ? site.evident(
                            "This condition assigns a value, and must be true or false. Compare the value with something.")
                    : site.replacing(
                            assignment,
                            "(" + site.textOf(assignment) + ") != " + end,
                            "A condition must be true or false. Compare what was read with " + end
                                    + ", which marks the end.");
        }
        String left = site.textOf(assignment.getVariable());
        String right = site.textOf(assignment.getExpression());
        boolean texts = site.typeOf(assignment.getVariable()).equals("String") && !right.equals("null");
        return site.replacing(assignment, texts ? left + ".equals(" + right + ")" : left + " == " + right, cause);
    }

    /** The type that the place asks for; empty if it cannot be told. */
    private static String wanted(ErrorSite site, TreePath value, Tree user) {
        if (user instanceof VariableTree) {
            return site.typed
                    .element(value.getParentPath())
                    .map(variable -> TypedUnit.nameOf(variable.asType()))
                    .orElse("");
        }
        if (user instanceof AssignmentTree assignment) {
            return site.typeOf(assignment.getVariable());
        }
        if (user instanceof TypeCastTree cast) {
            return site.typeOf(cast.getType());
        }
        if (user instanceof ArrayAccessTree
                || (user instanceof NewArrayTree array && array.getDimensions().contains(value.getLeaf()))) {
            return "int";
        }
        if (user instanceof IfTree
                || user instanceof WhileLoopTree
                || user instanceof ForLoopTree
                || user instanceof DoWhileLoopTree) {
            return "boolean";
        }
        if (user instanceof ReturnTree
                && site.around(LambdaExpressionTree.class).isEmpty()) {
            return site.method()
                    .map(method -> String.valueOf(method.getReturnType()))
                    .orElse("");
        }
        List<String> types = CallCauses.parameterTypes(site, value);
        return types.size() == 1 ? types.get(0) : "";
    }

    static Stream<Diagnosis> ofOperator(ErrorSite site) {
        if (site.tree() instanceof UnaryTree unary) {
            String type = site.typeOf(unary.getExpression());
            return type.isEmpty()
                    ? Stream.empty()
                    : Stream.of(site.evident(site.quote(unary.getExpression()) + " is " + ErrorSite.a(type)
                            + ", and this operator needs "
                            + (unary.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
                                    ? "true or false. Put the whole test in parentheses after the !, or use !=."
                                    : "a number.")));
        }
        if (!(site.tree() instanceof BinaryTree binary)) {
            return Stream.empty();
        }
        String left = site.typeOf(binary.getLeftOperand());
        String right = site.typeOf(binary.getRightOperand());
        String sign = site.source
                .code
                .substring(site.typed.end(binary.getLeftOperand()), site.typed.start(binary.getRightOperand()))
                .strip();
        if (left.isEmpty() || right.isEmpty()) {
            return Stream.empty();
        }
        List<String> both = List.of(left, right);
        String advice = sign.matches("&&|\\|\\|")
                ? "Each side must be a whole test, true or false; a test for equality is ==."
                : both.contains("<nulltype>")
                        ? "A number is never null; read() marks the end of the input with -1."
                        : both.contains("String")
                                        && (both.contains("char")
                                                || Stream.of(binary.getLeftOperand(), binary.getRightOperand())
                                                        .anyMatch(side -> side instanceof LiteralTree literal
                                                                && literal.getValue() instanceof String text
                                                                && text.matches("(?s)\\D")))
                                ? "A char has single quotes and is compared with ==. A String has double quotes and is compared with equals."
                                : left.equals("boolean") && sign.matches("[<>]=?")
                                        ? "Comparisons cannot be chained: join two of them with &&."
                                        : left.equals("String") && right.equals("String")
                                                ? "Strings are compared with equals or compareTo."
                                                : both.contains("String")
                                                        ? "Turn the String into a number first, or compare it with another String."
                                                        : "Make both sides the same kind of value.";
        return Stream.of(site.evident(
                sign + " does not work on " + described(left) + " and " + described(right) + ". " + advice));
    }

    private static String described(String type) {
        return type.equals("<nulltype>") ? "null" : ErrorSite.a(type);
    }
}
