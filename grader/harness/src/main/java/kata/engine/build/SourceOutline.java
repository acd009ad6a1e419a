package kata.engine.build;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import kata.engine.build.newer.NewerSyntax;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SpoiledFile;

/**
 * What a source declares, as far as the parser can tell; it need not compile.
 *
 * @param packagePrefix the package and a dot, or nothing
 * @param types its top-level types
 * @param withMain those of them that declare a method named {@code main}
 */
record SourceOutline(SourceFile file, String packagePrefix, List<String> types, Set<String> withMain) {
    static List<SourceOutline> of(List<SourceFile> files) {
        if (files.isEmpty()) {
            return List.of();
        }
        return Javac.withinLimits(() -> parse(files)).orElseGet(() -> {
            // A file that defeats the parser must not take the others with it.
            if (files.size() == 1 || Javac.wasAbandoned()) {
                return files.stream()
                        .map(file -> new SourceOutline(file, "", List.of(), Set.of()))
                        .toList();
            }
            return files.stream().flatMap(file -> of(List.of(file)).stream()).toList();
        });
    }

    private static List<SourceOutline> parse(List<SourceFile> files) throws IOException {
        List<SourceObject> units =
                files.stream().map(file -> new SourceObject(file, "")).toList();
        List<SourceOutline> outlines = new ArrayList<>();
        for (CompilationUnitTree unit :
                Javac.task(null, new DiagnosticCollector<>(), units).parse()) {
            List<String> types = new ArrayList<>();
            Set<String> withMain = new HashSet<>();
            SourceFile file = files.get(outlines.size());
            boolean foreign =
                    SpoiledFile.of(file).filter(spoiled -> spoiled.line() == 0).isPresent();
            for (com.sun.source.tree.Tree declaration : unit.getTypeDecls()) {
                if (declaration instanceof ClassTree type && !foreign) {
                    types.add(type.getSimpleName().toString());
                    if (type.getMembers().stream()
                            .anyMatch(member -> member instanceof MethodTree method
                                    && method.getName().contentEquals("main"))) {
                        withMain.add(type.getSimpleName().toString());
                    }
                }
            }
            if (withMain.isEmpty() && !foreign && NewerSyntax.hasBareMain(file.text())) {
                // A compact source file, which this JDK's parser does not know.
                types.add(file.stem());
                withMain.add(file.stem());
            }
            String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
            outlines.add(new SourceOutline(file, prefix, types, withMain));
        }
        return outlines;
    }

    /** A file that is too broken to declare anything stands for the class that it is named after. */
    List<String> provides() {
        return types.isEmpty() ? List.of(file.stem()) : types;
    }

    SourceOutline withText(String text) {
        return new SourceOutline(new SourceFile(file.path(), text, file.guessed()), packagePrefix, types, withMain);
    }

    Stream<String> binaryNames() {
        return provides().stream().map(type -> packagePrefix + type);
    }
}
