package kata.engine.build;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import kata.engine.sources.SourceFile;

/**
 * A source without those imports that the compiler could not resolve and the code never names.
 *
 * @param text as long as before, so that every place in it stays where it was
 */
record UnusedImports(String text, List<String> dropped) {
    static UnusedImports in(SourceFile file, List<Diagnostic<? extends JavaFileObject>> errors) throws IOException {
        DiagnosticCollector<JavaFileObject> syntaxErrors = new DiagnosticCollector<>();
        JavacTask task = Javac.task(null, syntaxErrors, List.of(new SourceObject(file, "")));
        CompilationUnitTree unit = task.parse().iterator().next();
        if (!Javac.errors(syntaxErrors, file).isEmpty()) {
            return new UnusedImports(file.text(), List.of());
        }
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        Set<String> used = namesIn(unit);
        StringBuilder text = new StringBuilder(file.text());
        List<String> dropped = new ArrayList<>();
        for (ImportTree line : unit.getImports()) {
            int start = (int) positions.getStartPosition(unit, line);
            int end = (int) positions.getEndPosition(unit, line);
            String name = line.getQualifiedIdentifier().toString();
            if (!used.contains(name.substring(name.lastIndexOf('.') + 1))
                    && errors.stream()
                            .anyMatch(error -> !error.getCode().contains("feature")
                                    && error.getPosition() >= start
                                    && error.getPosition() < end)) {
                text.replace(start, end, text.substring(start, end).replaceAll("[^\\n]", " "));
                dropped.add(name);
            }
        }
        return new UnusedImports(text.toString(), dropped);
    }

    private static Set<String> namesIn(CompilationUnitTree unit) {
        Set<String> names = new HashSet<>();
        new TreeScanner<Boolean, Boolean>() {
            @Override
            public Boolean visitIdentifier(IdentifierTree name, Boolean unused) {
                return names.add(name.getName().toString());
            }
        }.scan(unit.getTypeDecls(), true);
        return names;
    }
}
