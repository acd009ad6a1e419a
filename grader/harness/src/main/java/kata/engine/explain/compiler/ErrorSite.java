package kata.engine.explain.compiler;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import kata.engine.code.TypedUnit;
import org.jspecify.annotations.Nullable;

/** The place of a compile error in a source that parses. */
final class ErrorSite {
    final TypedUnit typed;
    final SourceText source;
    final String key;
    final int at;
    /** The smallest tree that holds what javac marks. */
    final TreePath path;

    ErrorSite(TypedUnit typed, Diagnostic<?> error) {
        this.typed = typed;
        this.source = new SourceText(typed.text());
        this.key = error.getCode().replace("compiler.err.", "");
        this.at = (int) Math.max(0, error.getPosition());
        this.path = within(new TreePath(typed.unit))
                .filter(each -> typed.start(each.getLeaf()) <= error.getStartPosition()
                        && typed.end(each.getLeaf()) >= Math.max(error.getEndPosition(), at + 1))
                .reduce((outer, inner) -> inner)
                .orElseGet(() -> new TreePath(typed.unit));
    }

    /** That tree and all below it, each before its parts. */
    static Stream<TreePath> within(TreePath top) {
        List<TreePath> all = new ArrayList<>(List.of(top));
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null) {
                    all.add(new TreePath(getCurrentPath(), tree));
                }
                return super.scan(tree, null);
            }
        }.scan(top, null);
        return all.stream();
    }

    Tree tree() {
        return path.getLeaf();
    }

    /** The nearest tree of that kind that holds the error. */
    Optional<TreePath> around(Class<? extends Tree> kind) {
        return Stream.iterate(path, Objects::nonNull, TreePath::getParentPath)
                .filter(each -> kind.isInstance(each.getLeaf()))
                .findFirst();
    }

    Optional<MethodTree> method() {
        return around(MethodTree.class).map(found -> (MethodTree) found.getLeaf());
    }

    String textOf(Tree tree) {
        return source.text.substring(typed.start(tree), typed.end(tree));
    }

    /** Short enough for a sentence. */
    String quote(Tree tree) {
        return textOf(tree).length() <= 40 ? textOf(tree).replaceAll("\\s+", " ") : "This value";
    }

    /** The type of a part of the marked tree; empty if it is not known. */
    String typeOf(Tree part) {
        return typed.typeName(new TreePath(path, part));
    }

    Diagnosis evident(String cause) {
        return Diagnosis.evident(at, cause);
    }

    Diagnosis replacing(Tree tree, String replacement, String cause) {
        return source.replacing(typed.start(tree), typed.end(tree), replacement, cause);
    }

    /** "a String", "an int". */
    static String a(String type) {
        return (type.matches("(?i)[aeio].*") ? "an " : "a ") + type;
    }
}
