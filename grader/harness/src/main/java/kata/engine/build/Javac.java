package kata.engine.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.ExitCleanup;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.sources.SourceFile;
import org.jspecify.annotations.Nullable;

/** The JDK's compiler, in this JVM, with the options that every compilation shares. */
final class Javac {
    static final int SECONDS = 20;

    private static final int MOST_ERRORS = 10;
    private static final long STACK_BYTES = 16 << 20;

    // Inline concatenation spares each run the start-up of invokedynamic. solutions/pom.xml must match these.
    private static final List<String> OPTIONS =
            List.of("-g", "-proc:none", "-nowarn", "-Xlint:none", "-XDstringConcat=inline");

    private static volatile boolean abandoned;

    private Javac() {}

    static JavaCompiler compiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new KataException("This Java has no compiler: install a JDK, version 17 or newer, not just a JRE.");
        }
        return compiler;
    }

    static StandardJavaFileManager fileManager(List<Path> classPath, Path output) throws IOException {
        StandardJavaFileManager files = compiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        ExitCleanup.holdIfExiting();
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
        return files;
    }

    static JavacTask task(
            @Nullable JavaFileManager files,
            DiagnosticCollector<JavaFileObject> diagnostics,
            List<SourceObject> units) {
        return task(files, diagnostics, units, OptionalInt.empty());
    }

    static JavacTask task(
            @Nullable JavaFileManager files,
            DiagnosticCollector<JavaFileObject> diagnostics,
            List<SourceObject> units,
            OptionalInt release) {
        List<String> options = new ArrayList<>(OPTIONS);
        release.ifPresent(level -> options.addAll(List.of("--release", Integer.toString(level))));
        return (JavacTask) compiler().getTask(Writer.nullWriter(), files, diagnostics, options, null, units);
    }

    /**
     * Does work on a thread of its own. Empty if the source drove the compiler out of time, stack or memory; the JDK has
     * no way to stop the thread, so a long-lived caller should then look at {@link #wasAbandoned}.
     */
    static <T> Optional<T> withinLimits(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(null, () -> ExitCleanup.whileWriting(task), "kata-javac", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return Optional.of(await(task, thread));
        } catch (TimeoutException e) {
            abandoned = true;
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KataException("Compiling was interrupted.", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof KataException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof IOException fault) {
                throw new KataException("Cannot compile: " + fault + ". Check that the disk has room.", fault);
            }
            if (e.getCause() instanceof IllegalStateException || e.getCause() instanceof VirtualMachineError) {
                return Optional.empty();
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** The limit is on processor time where the JVM can tell it, so that a busy machine costs no points. */
    private static <T> T await(FutureTask<T> task, Thread thread)
            throws InterruptedException, ExecutionException, TimeoutException {
        for (int waited = SECONDS; ; waited++) {
            try {
                return task.get(waited == SECONDS ? SECONDS : 1, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                long used =
                        java.lang.management.ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
                if (waited > 10 * SECONDS || used >= TimeUnit.SECONDS.toNanos(SECONDS)) {
                    throw e;
                }
            }
        }
    }

    static boolean wasAbandoned() {
        return abandoned;
    }

    static List<CompileError> errors(DiagnosticCollector<JavaFileObject> diagnostics, SourceFile fallback) {
        return onlyErrors(diagnostics)
                .limit(MOST_ERRORS)
                .map(diagnostic -> error(
                        diagnostic, diagnostic.getSource() instanceof SourceObject source ? source.file : fallback))
                .toList();
    }

    static Stream<Diagnostic<? extends JavaFileObject>> onlyErrors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR);
    }

    private static CompileError error(Diagnostic<? extends JavaFileObject> diagnostic, SourceFile file) {
        String message = diagnostic
                .getMessage(Locale.ROOT)
                .lines()
                .limit(6)
                .map(line -> Printable.line(line, 300))
                .collect(joining("\n"));
        return new CompileError(
                Printable.line(file.path(), 300),
                (int) Math.max(0, diagnostic.getLineNumber()),
                message,
                diagnostic.getPosition() < 0 ? "" : excerpt(file.text(), (int) diagnostic.getPosition()));
    }

    static String excerpt(String text, int position) {
        int at = Math.min(position, text.length());
        int start = Math.max(text.lastIndexOf('\n', at - 1) + 1, at - 100);
        int lineEnd = text.indexOf('\n', at);
        String before =
                Printable.line(text.substring(start, at).replace('\t', ' ').stripLeading());
        String after = text.substring(at, lineEnd < 0 ? text.length() : lineEnd).replace('\t', ' ');
        return "    " + before + Printable.line(after.stripTrailing(), 80) + "\n    " + " ".repeat(before.length())
                + "^";
    }
}
