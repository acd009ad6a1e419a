package kata.engine.explain.compiler;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import kata.engine.code.TypedUnit;

/** Why a method or a constructor cannot be called like that. */
final class CallCauses {
    private static final int MOST_FORMS = 3;

    private CallCauses() {}

    static Stream<Diagnosis> ofArguments(ErrorSite site) {
        TreePath call = site.tree() instanceof NewClassTree || site.tree() instanceof MethodInvocationTree
                ? site.path
                : site.path.getParentPath();
        List<ExecutableElement> forms = formsOf(site, call);
        List<String> given =
                argumentsOf(call.getLeaf()).stream().map(site::typeOf).toList();
        if (forms.isEmpty() || given.contains("")) {
            return Stream.empty();
        }
        String name = forms.get(0).getKind() == ElementKind.CONSTRUCTOR
                ? "new " + requireNonNull(forms.get(0).getEnclosingElement()).getSimpleName()
                : forms.get(0).getSimpleName().toString();
        if (name.matches("print(ln)?") && given.size() > 1) {
            return Stream.of(site.evident(name + " takes one value. Join the parts with +, not with commas."));
        }
        List<ExecutableElement> asLong = forms.stream()
                .filter(form -> form.getParameters().size() == given.size())
                .toList();
        List<String> takes = (asLong.isEmpty() ? forms : asLong)
                .stream()
                        .map(form -> form.getParameters().stream()
                                .map(each -> TypedUnit.nameOf(each.asType()))
                                .collect(joining(", ", "(", ")")))
                        .distinct()
                        .toList();
        return Stream.of(site.evident("The arguments do not fit: " + name + " takes "
                + (takes.size() > MOST_FORMS ? "other types" : String.join(" or ", takes)) + ", and is given ("
                + String.join(", ", given) + "). Match their number, order and types."));
    }

    /** What the called forms take in that argument's place. */
    static List<String> parameterTypes(ErrorSite site, TreePath argument) {
        List<? extends ExpressionTree> arguments =
                argumentsOf(argument.getParentPath().getLeaf());
        int index = arguments.indexOf(argument.getLeaf());
        return index < 0
                ? List.of()
                : formsOf(site, argument.getParentPath()).stream()
                        .filter(form -> form.getParameters().size() == arguments.size()
                                || (form.isVarArgs()
                                        && index < form.getParameters().size() - 1))
                        .map(form -> form.getParameters().get(index).asType())
                        .filter(type -> type.getKind() != TypeKind.TYPEVAR)
                        .map(TypedUnit::nameOf)
                        .distinct()
                        .toList();
    }

    private static List<? extends ExpressionTree> argumentsOf(Tree call) {
        return call instanceof MethodInvocationTree method
                ? method.getArguments()
                : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
    }

    private static List<ExecutableElement> formsOf(ErrorSite site, TreePath call) {
        if (call.getLeaf() instanceof NewClassTree creation) {
            return members(site, site.typed.type(new TreePath(call, creation.getIdentifier())), "<init>");
        }
        if (!(call.getLeaf() instanceof MethodInvocationTree method)) {
            return List.of();
        }
        return method.getMethodSelect() instanceof MemberSelectTree member
                ? members(
                        site,
                        site.typed.type(new TreePath(call, member.getExpression())),
                        member.getIdentifier().toString())
                : members(
                        site,
                        site.around(ClassTree.class).flatMap(site.typed::type),
                        method.getMethodSelect().toString());
    }

    private static List<ExecutableElement> members(ErrorSite site, Optional<TypeMirror> owner, String name) {
        return owner.map(site.typed.task.getTypes()::asElement).stream()
                .flatMap(type -> type instanceof TypeElement element
                        ? site.typed.task.getElements().getAllMembers(element).stream()
                        : Stream.empty())
                .filter(member -> member instanceof ExecutableElement
                        && member.getSimpleName().contentEquals(name))
                .filter(member ->
                        member.getModifiers().contains(Modifier.PUBLIC) || site.typed.trees.getTree(member) != null)
                .map(ExecutableElement.class::cast)
                .toList();
    }

    static Stream<Diagnosis> ofStaticContext(ErrorSite site) {
        String method = site.method().map(found -> found.getName().toString()).orElse("this code");
        if (site.tree() instanceof NewClassTree creation) {
            return Stream.of(
                    site.evident(creation.getIdentifier() + " is an inner class, which needs an object around it, and "
                            + method + " is static. Declare the class static."));
        }
        if (site.tree() instanceof MemberSelectTree member) {
            return Stream.of(site.evident(member.getIdentifier() + " is not static: it belongs to an object, and "
                    + site.quote(member.getExpression()) + " is a class. Call it on an object."));
        }
        String name = site.quote(site.tree());
        return Stream.of(site.evident(
                name.equals("this")
                        ? method
                                + " is static, so there is no object for this to stand for. Leave it out, or make an object with new."
                        : name + " is not static, so it belongs to an object, and the static " + method
                                + " has none. Declare " + name + " static, or make an object with new."));
    }

    static Stream<Diagnosis> ofUnreported(ErrorSite site) {
        List<String> thrown = checkedAt(site);
        if (thrown.isEmpty()) {
            return Stream.empty();
        }
        String exception = thrown.get(0);
        String cause = "This can throw " + exception + ", which Java wants handled. ";
        if (site.around(LambdaExpressionTree.class).isPresent()) {
            return Stream.of(site.evident(cause + "A lambda cannot pass it on: catch it in there, or use a for loop."));
        }
        return Stream.of(site.evident(cause + "Put it in try { ... } catch (" + exception + " e) { ... }"
                + site.method()
                        .map(method -> ", or add throws " + exception + " to the head of "
                                + (method.getReturnType() == null ? "the constructor" : method.getName()))
                        .orElse("")
                + "."));
    }

    private static List<String> checkedAt(ErrorSite site) {
        if (site.tree() instanceof ThrowTree statement) {
            return Stream.of(site.typeOf(statement.getExpression()))
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
        if (site.key.endsWith("implicit.close")) {
            return List.of("IOException");
        }
        Types types = site.typed.task.getTypes();
        TypeMirror unchecked = site.typed
                .task
                .getElements()
                .getTypeElement("java.lang.RuntimeException")
                .asType();
        return Stream.of(site.path, site.path.getParentPath())
                .flatMap(path -> site.typed.element(path).stream())
                .filter(ExecutableElement.class::isInstance)
                .limit(1)
                .flatMap(called -> ((ExecutableElement) called).getThrownTypes().stream())
                .filter(type -> !types.isSubtype(type, unchecked))
                .map(TypedUnit::nameOf)
                .toList();
    }
}
