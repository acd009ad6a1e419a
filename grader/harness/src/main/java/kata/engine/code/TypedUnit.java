package kata.engine.code;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A syntax tree that the compiler has analysed, and the questions that can be asked of it. */
public final class TypedUnit {
    /** Where something was found, and what. */
    record Spot(int line, String detail) {}

    public final JavacTask task;
    public final Trees trees;
    public final CompilationUnitTree unit;

    public TypedUnit(JavacTask task, CompilationUnitTree unit) {
        this.task = task;
        this.trees = Trees.instance(task);
        this.unit = unit;
    }

    public int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    public int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    public int lineAt(int position) {
        return (int) unit.getLineMap().getLineNumber(Math.max(0, position));
    }

    Spot spot(Tree tree, Object detail) {
        return new Spot(lineAt(start(tree)), detail.toString());
    }

    public String text() {
        try {
            return unit.getSourceFile().getCharContent(true).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Optional<Element> element(TreePath path) {
        return Optional.ofNullable(trees.getElement(path));
    }

    /** For an expression that does not fit its place, the type that it has by itself. */
    public Optional<TypeMirror> type(TreePath path) {
        return Optional.ofNullable(trees.getTypeMirror(path))
                .map(type -> type.getKind() == TypeKind.ERROR ? trees.getOriginalType((ErrorType) type) : type)
                .filter(type -> type.getKind() != TypeKind.ERROR && type.getKind() != TypeKind.NONE);
    }

    /** As a learner writes it, without packages; empty if it is not known. */
    public String typeName(TreePath path) {
        return type(path).map(TypedUnit::nameOf).orElse("");
    }

    public static String nameOf(TypeMirror type) {
        return type.toString().replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", "");
    }

    /** What is called or read here, as {@link ProgramCode#calls} names it; empty if the program itself declares it. */
    String libraryMember(TreePath path) {
        return element(path)
                .filter(member -> member instanceof ExecutableElement || member.getKind() == ElementKind.FIELD)
                .filter(member -> task.getElements()
                        .getPackageOf(member)
                        .getQualifiedName()
                        .toString()
                        .matches("(java|picocli)\\b.*"))
                .map(member -> requireNonNull(member.getEnclosingElement()).getSimpleName() + "."
                        + (member.getKind() == ElementKind.CONSTRUCTOR ? "new" : member.getSimpleName()))
                .orElse("");
    }

    /** The part of such a name after its class. */
    static String memberOf(String libraryMember) {
        return libraryMember.substring(libraryMember.indexOf('.') + 1);
    }

    Set<String> libraryCalls() {
        Set<String> calls = new HashSet<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree instanceof IdentifierTree
                        || tree instanceof MemberSelectTree
                        || tree instanceof NewClassTree
                        || tree instanceof MemberReferenceTree) {
                    calls.add(libraryMember(new TreePath(getCurrentPath(), tree)));
                    if (tree instanceof NewClassTree creation
                            && creation.getIdentifier().toString().contains("Print")
                            && creation.getArguments().stream()
                                    .anyMatch(given -> given instanceof LiteralTree literal
                                            && Objects.equals(literal.getValue(), true))) {
                        calls.add("PrintWriter.flush");
                    }
                } else if (tree instanceof TryTree attempt) {
                    attempt.getResources()
                            .forEach(resource -> calls.add(
                                    typeName(new TreePath(new TreePath(getCurrentPath(), tree), resource)) + ".close"));
                }
                return super.scan(tree, null);
            }
        }.scan(new TreePath(unit), null);
        calls.remove("");
        return calls;
    }
}
