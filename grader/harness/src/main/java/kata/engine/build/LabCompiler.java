package kata.engine.build;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import kata.engine.course.Lab;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import kata.engine.run.Library;
import kata.engine.run.Program;
import kata.engine.sources.Sources;

/** Compiles labs out of one set of sources. The class files last until it is closed. */
public final class LabCompiler implements AutoCloseable {
    private static final int FLEXIBLE_MAIN_SINCE = 25;

    private final Sources sources;
    private final List<SourceOutline> outlines;
    private final Map<String, BuildResult> results = new HashMap<>();
    private final Path output = Folders.temporary();

    public LabCompiler(Sources sources) {
        this.sources = sources;
        this.outlines = SourceOutline.of(sources.files());
    }

    /** Whether a compilation that ran out of time still burns a core of this JVM. */
    public static boolean leftCompilerRunning() {
        return Javac.wasAbandoned();
    }

    /** Whether it holds exactly these sources. */
    public boolean isOf(Sources current) {
        return sources.equals(current);
    }

    /** Each lab is compiled once. */
    public BuildResult build(Lab lab) {
        return results.computeIfAbsent(lab.id(), id -> findAndCompile(lab));
    }

    private BuildResult findAndCompile(Lab lab) {
        MainFinder finder = new MainFinder(lab, outlines);
        List<SourceOutline> candidates = finder.candidates();
        if (candidates.size() != 1) {
            return candidates.isEmpty() ? finder.explainNone(sources) : finder.explainSeveral(candidates);
        }
        return compile(lab, finder, candidates.get(0));
    }

    public boolean isStarted(Lab lab) {
        MainFinder finder = new MainFinder(lab, outlines);
        return !finder.candidates().isEmpty() || !(finder.explainNone(sources) instanceof BuildResult.NotStarted);
    }

    /** Like {@link #build}, but compiles an untouched skeleton too. */
    public BuildResult buildEvenSkeleton(Lab lab) {
        BuildResult build = build(lab);
        if (!(build instanceof BuildResult.NotStarted)) {
            return build;
        }
        SourceOutline skeleton = outlines.stream()
                .filter(outline -> outline.provides().contains(lab.mainClass()))
                .findFirst()
                .orElseThrow();
        return compile(lab, new MainFinder(lab, outlines), skeleton);
    }

    private BuildResult compile(Lab lab, MainFinder finder, SourceOutline main) {
        List<SourceOutline> nearestFirst = outlines.stream()
                .sorted(Comparator.comparingInt(
                                (SourceOutline other) -> -main.file().nearness(other.file()))
                        .thenComparing(finder::isSkeleton))
                .toList();
        String path = Printable.line(main.file().path(), 300);
        return Javac.withinLimits(() -> runCompiler(lab, main, nearestFirst, path))
                .orElseGet(() -> new BuildResult.Broken(List.of(new CompileError(
                        path,
                        0,
                        "the compiler ran out of time (" + Javac.SECONDS + " seconds), stack or memory. "
                                + "Simplify very large or deeply nested expressions.",
                        ""))));
    }

    private BuildResult runCompiler(Lab lab, SourceOutline main, List<SourceOutline> nearestFirst, String path)
            throws IOException {
        Path classes = output.resolve(lab.id());
        Folders.delete(classes);
        String mainClass = main.packagePrefix() + lab.mainClass();
        List<Path> libraries = lab.libraries().stream().map(Library::jar).toList();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (SourcePath files = new SourcePath(Javac.fileManager(libraries, classes), nearestFirst)) {
            JavacTask task = Javac.task(files, diagnostics, List.of(new SourceObject(main.file(), mainClass)));
            // After a syntax error the later phases would only add confusing errors of their own.
            task.parse();
            boolean launchable = false;
            if (Javac.errors(diagnostics, main.file()).isEmpty()) {
                launchable = isLaunchable(task.getElements(), task.analyze(), mainClass);
            }
            if (Javac.errors(diagnostics, main.file()).isEmpty()) {
                // The compiler would make the folder again after it was cleared.
                ExitCleanup.holdIfExiting();
                task.generate();
            }
            List<CompileError> errors = Javac.errors(diagnostics, main.file());
            if (!errors.isEmpty()) {
                return new BuildResult.Broken(errors);
            }
            return launchable
                    ? new BuildResult.Ready(new Program.Java(classes, mainClass, lab.libraries(), Optional.empty()))
                    : new BuildResult.Missing(path + " has no main method that Java "
                            + Runtime.version().feature()
                            + " can start. Declare it in class " + lab.mainClass()
                            + " as: public static void main(String[] args)");
        }
    }

    /** Looks among what was compiled, as the class of a compact source file cannot be found by its name. */
    private static boolean isLaunchable(Elements elements, Iterable<? extends Element> compiled, String mainClass) {
        return ElementFilter.typesIn(compiled).stream()
                .filter(type -> elements.getBinaryName(type).contentEquals(mainClass))
                .flatMap(type -> ElementFilter.methodsIn(elements.getAllMembers(type)).stream())
                .anyMatch(LabCompiler::isMain);
    }

    private static boolean isMain(ExecutableElement method) {
        if (!method.getSimpleName().contentEquals("main")
                || method.getReturnType().getKind() != TypeKind.VOID) {
            return false;
        }
        boolean takesArguments = method.getParameters().size() == 1
                && method.getParameters().get(0).asType().toString().matches("java\\.lang\\.String(\\[]|\\.\\.\\.)");
        return Runtime.version().feature() >= FLEXIBLE_MAIN_SINCE
                ? !method.getModifiers().contains(Modifier.PRIVATE)
                        && (takesArguments || method.getParameters().isEmpty())
                : takesArguments && method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC));
    }

    @Override
    public void close() {
        Folders.discard(output);
    }
}
