package kata.engine.build.newer;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import kata.engine.io.SavedText;
import org.jspecify.annotations.Nullable;

/** Finds, among what the compiler could not resolve, the classes and members that a later JDK has. */
public final class NewerApi extends TreePathScanner<Boolean, Boolean> {
    /** A line of newer-api.txt: the version, the class, and for a member its name and any parameter types. */
    private record Addition(int version, String type, String member, List<String> parameters) {
        static Addition of(String line) {
            List<String> words = List.of(line.split(" "));
            return new Addition(
                    Integer.parseInt(words.get(0)),
                    words.get(1),
                    words.size() > 2 ? words.get(2) : "",
                    words.subList(Math.min(3, words.size()), words.size()));
        }

        JavaNeed need() {
            return new JavaNeed(
                    version, type.substring(type.lastIndexOf('.') + 1) + (member.isEmpty() ? "" : "." + member));
        }
    }

    private static final List<Addition> ADDITIONS = read();

    private final JavacTask task;
    private final Trees trees;
    private final List<JavaNeed> needs = new ArrayList<>();

    private NewerApi(JavacTask task) {
        this.task = task;
        this.trees = Trees.instance(task);
    }

    /** The task must have analysed the unit. */
    public static List<JavaNeed> in(CompilationUnitTree unit, JavacTask task) {
        NewerApi scanner = new NewerApi(task);
        scanner.scan(unit, true);
        return scanner.needs;
    }

    private static List<Addition> read() {
        try (InputStream in = requireNonNull(NewerApi.class.getResourceAsStream("newer-api.txt"))) {
            return SavedText.decode(in.readAllBytes())
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Addition::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Boolean visitIdentifier(IdentifierTree name, Boolean unused) {
        if (isUnresolved(name)) {
            Stream.concat(
                            Stream.of("java.lang.*"),
                            getCurrentPath().getCompilationUnit().getImports().stream()
                                    .map(line -> line.getQualifiedIdentifier().toString()))
                    .filter(imported -> imported.endsWith("*") || imported.endsWith("." + name))
                    .forEach(imported -> findClass(imported.replace("*", name.getName())));
        }
        return true;
    }

    @Override
    public Boolean visitMemberSelect(MemberSelectTree select, Boolean unused) {
        if (isUnresolved(select) && !(getCurrentPath().getParentPath().getLeaf() instanceof ImportTree)) {
            findClass(select.toString());
            findMember(
                    typeOf(select.getExpression()),
                    select.getIdentifier(),
                    getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree call
                                    && call.getMethodSelect().equals(select)
                            ? taking(call.getArguments())
                            : List::isEmpty);
        }
        return super.visitMemberSelect(select, true);
    }

    @Override
    public Boolean visitMemberReference(MemberReferenceTree reference, Boolean unused) {
        if (isUnresolved(reference)) {
            findMissingMember(typeOf(reference.getQualifierExpression()), reference.getName());
        }
        return super.visitMemberReference(reference, true);
    }

    /** Such as an ExecutorService, which has learned to close. */
    @Override
    public Boolean visitTry(TryTree block, Boolean unused) {
        block.getResources().forEach(resource -> findMissingMember(typeOf(resource), "close"));
        return super.visitTry(block, true);
    }

    private void findClass(String name) {
        ADDITIONS.stream()
                .filter(added -> added.member().isEmpty() && added.type().equals(name))
                .forEach(added -> needs.add(added.need()));
    }

    private void findMissingMember(@Nullable TypeMirror owner, CharSequence name) {
        if (owner instanceof DeclaredType type
                && type.asElement() instanceof TypeElement element
                && task.getElements().getAllMembers(element).stream()
                        .noneMatch(member -> member.getSimpleName().contentEquals(name))) {
            findMember(owner, name, parameters -> true);
        }
    }

    private void findMember(@Nullable TypeMirror owner, CharSequence name, Predicate<List<String>> fits) {
        ADDITIONS.stream()
                .filter(added ->
                        added.member().contentEquals(name) && isA(owner, added.type()) && fits.test(added.parameters()))
                .min(Comparator.comparingInt(Addition::version))
                .ifPresent(added -> needs.add(added.need()));
    }

    /** A wrong argument to an old method must not pass for a call of its new namesake. */
    private Predicate<List<String>> taking(List<? extends ExpressionTree> arguments) {
        return parameters -> parameters.size() == arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> arguments.get(i) instanceof LambdaExpressionTree
                                || arguments.get(i) instanceof MemberReferenceTree
                                || isA(typeOf(arguments.get(i)), parameters.get(i)));
    }

    private boolean isA(@Nullable TypeMirror type, String name) {
        return type != null
                && (type.getKind().isPrimitive()
                        || Set.of(TypeKind.DECLARED, TypeKind.ARRAY, TypeKind.TYPEVAR)
                                .contains(type.getKind()))
                && named(name)
                        .map(wanted ->
                                task.getTypes().isAssignable(task.getTypes().erasure(type), wanted))
                        .orElse(false);
    }

    private Optional<TypeMirror> named(String name) {
        if (name.endsWith("[]")) {
            return named(name.substring(0, name.length() - 2)).map(task.getTypes()::getArrayType);
        }
        return name.contains(".")
                ? Optional.ofNullable(task.getElements().getTypeElement(name))
                        .map(type -> task.getTypes().erasure(type.asType()))
                : Optional.of(task.getTypes().getPrimitiveType(TypeKind.valueOf(name.toUpperCase(Locale.ROOT))));
    }

    private boolean isUnresolved(com.sun.source.tree.Tree node) {
        TypeMirror type = typeOf(node);
        return type != null && type.getKind() == TypeKind.ERROR;
    }

    private @Nullable TypeMirror typeOf(com.sun.source.tree.Tree node) {
        return trees.getTypeMirror(new TreePath(getCurrentPath(), node));
    }
}
