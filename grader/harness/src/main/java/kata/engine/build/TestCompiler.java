package kata.engine.build;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Printable;
import kata.engine.sources.SourceFile;

/** Compiles test sources, all of them, against a class path. */
public final class TestCompiler {
    private TestCompiler() {}

    /** The harness and the test libraries: kata.jar, or the class path that Maven or an IDE gave this JVM. */
    public static List<Path> testLibraries() {
        return Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    /** Returns the errors; without any, the classes are in {@code output}. */
    public static List<CompileError> compile(List<SourceFile> sources, List<Path> classPath, Path output) {
        return Javac.withinLimits(() -> {
                    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
                    List<SourceObject> units = sources.stream()
                            .map(file -> new SourceObject(file, ""))
                            .toList();
                    try (StandardJavaFileManager files = Javac.fileManager(classPath, output)) {
                        Javac.task(files, diagnostics, units).generate();
                    }
                    return Javac.errors(diagnostics, sources.get(0));
                })
                .orElseGet(() -> List.of(new CompileError(
                        Printable.line(sources.get(0).path()),
                        0,
                        "the compiler ran out of time, stack or memory.",
                        "")));
    }
}
