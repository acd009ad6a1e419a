package kata.engine.explain.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import kata.engine.code.TypedUnit;

/** The classes that a source can name, and those that it could import. */
final class KnownClasses {
    /** Where a class is looked for that lacks its import. */
    static final List<String> PACKAGES = List.of(
            "java.util",
            "java.io",
            "java.nio.file",
            "java.nio.charset",
            "java.nio.file.attribute",
            "java.util.regex",
            "java.util.stream",
            "java.util.function",
            "java.time",
            "java.time.format",
            "java.util.concurrent",
            "java.nio",
            "java.nio.channels",
            "java.math",
            "java.text",
            "picocli",
            "picocli.CommandLine",
            "org.tomlj");

    /** Where a constant is looked for that lacks its class. */
    private static final List<String> WITH_CONSTANTS = List.of(
            "java.nio.charset.StandardCharsets",
            "java.nio.file.StandardCopyOption",
            "java.nio.file.StandardOpenOption",
            "java.nio.file.LinkOption",
            "java.util.regex.Pattern");

    /** So many of the packages are in a beginner's everyday use. */
    private static final int EVERYDAY = 4;

    private final CompilationUnitTree unit;
    private final Elements elements;

    KnownClasses(TypedUnit typed) {
        this.unit = typed.unit;
        this.elements = typed.task.getElements();
    }

    Stream<String> visible() {
        Stream<String> imported = unit.getImports().stream()
                .map(each -> each.getQualifiedIdentifier().toString())
                .flatMap(name -> name.endsWith(".*")
                        ? classesIn(name.substring(0, name.length() - 2))
                        : Stream.of(name.substring(name.lastIndexOf('.') + 1)));
        Stream<String> own = ErrorSite.within(new TreePath(unit))
                .flatMap(each -> each.getLeaf() instanceof ClassTree type
                        ? Stream.of(type.getSimpleName().toString())
                        : Stream.empty());
        return Stream.of(own, imported, classesIn("java.lang")).flatMap(each -> each);
    }

    Stream<String> importable() {
        return PACKAGES.stream().flatMap(this::classesIn);
    }

    Stream<String> everyday() {
        return PACKAGES.stream().limit(EVERYDAY).flatMap(this::classesIn);
    }

    Stream<String> qualified(String name) {
        return PACKAGES.stream().map(place -> place + "." + name).filter(full -> {
            TypeElement type = Character.isUpperCase(name.charAt(0)) ? elements.getTypeElement(full) : null;
            return type != null && type.getModifiers().contains(Modifier.PUBLIC);
        });
    }

    Optional<String> ownerOfConstant(String name) {
        return WITH_CONSTANTS.stream()
                .filter(type -> name.matches("[A-Z][A-Z_0-9]+")
                        && elements.getTypeElement(type).getEnclosedElements().stream()
                                .anyMatch(member -> member.getSimpleName().contentEquals(name)))
                .findFirst();
    }

    private Stream<String> classesIn(String packageName) {
        return Stream.ofNullable(elements.getPackageElement(packageName))
                .flatMap(found -> found.getEnclosedElements().stream())
                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
                .map(type -> type.getSimpleName().toString());
    }
}
