package kata.engine.explain.compiler;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import kata.engine.code.TypedUnit;

/** Why a source that parses does not compile: for each of javac's keys, where its cause is looked for. */
public final class MeaningCauses {
    private MeaningCauses() {}

    /** The likeliest first. */
    public static List<Diagnosis> of(TypedUnit typed, Diagnostic<?> error) {
        ErrorSite site = new ErrorSite(typed, error);
        if (site.path.getParentPath() == null) {
            return List.of();
        }
        Optional<AssignmentTree> test = site.around(AssignmentTree.class)
                .filter(MeaningCauses::isCondition)
                .map(found -> (AssignmentTree) found.getLeaf());
        if (test.isPresent() && site.key.matches("cant\\.assign.*|unexpected\\.type")) {
            return List.of(site.evident("A single = assigns. To compare, use ==."));
        }
        return (site.key.startsWith("cant.resolve") ? NameCauses.of(site) : byKey(site)).toList();
    }

    private static Stream<Diagnosis> byKey(ErrorSite site) {
        return switch (site.key) {
            case "doesnt.exist" -> NameCauses.of(site);
            case "prob.found.req" -> misfit(site);
            case "operator.cant.be.applied", "operator.cant.be.applied.1", "incomparable.types" ->
                TypeCauses.ofOperator(site);
            case "cant.apply.symbol", "cant.apply.symbols", "cant.apply.diamond.1" -> CallCauses.ofArguments(site);
            case "non-static.cant.be.ref" -> CallCauses.ofStaticContext(site);
            case "unreported.exception.need.to.catch.or.throw", "unreported.exception.implicit.close" ->
                CallCauses.ofUnreported(site);
            case "missing.meth.body.or.decl.abstract" ->
                Stream.of(
                        site.evident(
                                "The ; after this method's head ends it, so it has no body. Remove the ;, and put the body in braces."));
            default -> Stream.of(plain(site)).filter(cause -> !cause.isEmpty()).map(site::evident);
        };
    }

    private static boolean isCondition(TreePath expression) {
        Tree above = expression.getParentPath().getParentPath().getLeaf();
        return expression.getParentPath().getLeaf() instanceof ParenthesizedTree
                && (above instanceof IfTree || above instanceof WhileLoopTree);
    }

    private static Stream<Diagnosis> misfit(ErrorSite site) {
        Tree user = site.path.getParentPath().getLeaf();
        if (user instanceof EnhancedForLoopTree loop) {
            return Stream.of(site.evident("The items of " + site.quote(loop.getExpression())
                    + " do not have the type of the loop's variable, "
                    + loop.getVariable().getType() + ". Declare it with the type of one item."));
        }
        if (user instanceof AssignmentTree assignment
                && site.tree() instanceof BinaryTree
                && site.path.getParentPath().getParentPath().getLeaf() instanceof ParenthesizedTree
                && site.typeOf(site.tree()).equals("boolean")) {
            return Stream.of(TypeCauses.assignmentAsTest(site, assignment));
        }
        return TypeCauses.ofMisfit(site);
    }

    /** Where the key, and a name or a type from the tree, say all. */
    private static String plain(ErrorSite site) {
        Tree tree = site.tree();
        String name = tree instanceof VariableTree variable
                ? variable.getName().toString()
                : tree instanceof MethodTree method
                        ? method.getName().toString()
                        : tree instanceof MemberSelectTree member
                                ? member.getIdentifier().toString()
                                : site.quote(tree);
        return switch (site.key) {
            case "var.might.not.have.been.initialized" ->
                name + " has no value yet on some way to this line. Give it one where you declare it.";
            case "var.not.initialized.in.default.constructor" ->
                name + " is final, and never gets a value. Give it one where you declare it.";
            case "cant.assign.val.to.final.var", "cant.assign.val.to.var", "var.might.already.be.assigned" ->
                name + " is final, so it cannot change. Leave final out, or use another variable.";
            case "cant.ref.non.effectively.final.var" ->
                "A lambda can use " + name
                        + " only if it never changes. Use a for loop in place of the lambda, or copy the value into a new variable.";
            case "already.defined" ->
                tree instanceof VariableTree
                        ? name
                                + " is declared already. To give it a new value, leave the type out; for a second variable, choose another name."
                        : name + " is declared twice. Remove one, or rename it.";
            case "missing.ret.stmt" ->
                site.method()
                        .map(
                                method -> method.getName() + " must return "
                                        + ErrorSite.a(String.valueOf(method.getReturnType()))
                                        + ", and can reach its end without. Add a return after the last if or loop, or make the method void.")
                        .orElse("");
            case "unreachable.stmt" ->
                "This line can never run: before it comes a return, break, continue or throw, or a loop that never ends. Move it up, or end that loop with break.";
            case "except.never.thrown.in.try" ->
                "Nothing in this try can throw that exception. Move the call that can into the try, or remove the catch.";
            case "except.already.caught" ->
                "An earlier catch takes this exception already. Put the narrower exception first.";
            case "break.outside.switch.loop", "cont.outside.loop" ->
                "break and continue work only inside a loop. To leave a method, use return.";
            case "cant.deref" -> tree instanceof MemberSelectTree member ? withoutMethods(site, member) : "";
            case "array.req.but.found" ->
                tree instanceof ArrayAccessTree access
                        ? site.quote(access.getExpression()) + " is " + ErrorSite.a(site.typeOf(access.getExpression()))
                                + ", and [ ] works only on an array. A List has get(index), and a String charAt(index)."
                        : "";
            case "foreach.not.applicable.to.type" ->
                name + " is " + ErrorSite.a(site.typeOf(tree))
                        + ", and this kind of for needs an array or a collection. "
                        + (site.typeOf(tree).equals("String")
                                ? "Use toCharArray()."
                                : "Use a counting for, or a while.");
            case "abstract.cant.be.instantiated", "enum.cant.be.instantiated" ->
                tree instanceof NewClassTree creation
                        ? creation.getIdentifier().toString().replaceFirst("<.*", "")
                                + " is abstract or an interface, so new cannot make one. Use a class that implements it, such as ArrayList for List, or a method such as Path.of."
                        : "";
            case "type.found.req" ->
                tree instanceof PrimitiveTypeTree
                        ? name
                                + " is a primitive type, and a class is needed here: Integer for int, Long for long, Character for char."
                        : "";
            case "unexpected.type" -> "The left side of = must be a variable, and this is a value. To compare, use ==.";
            case "void.not.allowed.here", "illegal.initializer.for.type" ->
                site.key.startsWith("void")
                        ? "This call returns nothing, so there is no value to use here."
                        : "Braces give the values of an array, and this variable is none. Add [] to its type.";
            case "report.access" ->
                name + " is private to its class. Use a method of that class, or leave private out.";
            case "not.def.public.cant.access" -> name + " is not public, and so cannot be used from another package.";
            case "ref.ambiguous" ->
                tree instanceof IdentifierTree && Character.isUpperCase(name.charAt(0))
                        ? "Two imports offer a " + name + ". Import the one that you mean by its full name."
                        : "";
            case "duplicate.case.label" -> "This switch has that case already. Remove one of the two.";
            case "does.not.override.abstract" ->
                "This class lacks a method that its interface demands, or spells its head differently.";
            default -> "";
        };
    }

    private static String withoutMethods(ErrorSite site, MemberSelectTree member) {
        String type = site.typeOf(member.getExpression());
        return site.quote(member.getExpression())
                + (type.equals("void")
                        ? " returns nothing, so no dot can follow it."
                        : " is " + ErrorSite.a(type) + ", a primitive type with no methods."
                                + (member.getIdentifier().contentEquals("equals")
                                        ? " Compare it with ==."
                                        : " Use an operator, or convert it with String.valueOf."));
    }
}
