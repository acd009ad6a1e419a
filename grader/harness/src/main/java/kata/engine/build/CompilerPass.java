package kata.engine.build;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import kata.engine.build.newer.JavaNeed;
import kata.engine.build.newer.NewerApi;
import kata.engine.build.newer.NewerSyntax;
import kata.engine.code.CodeFile;
import kata.engine.code.ProgramCode;
import kata.engine.code.TypedUnit;
import kata.engine.course.Lab;
import kata.engine.explain.compiler.Diagnosis;
import kata.engine.explain.compiler.MeaningCauses;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.run.Library;
import kata.engine.sources.SourceFile;

/** One run of the compiler, from a main class. It writes class files only where it finds no error. */
final class CompilerPass {
    final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    final List<SourceFile> sources = new ArrayList<>();
    final List<JavaNeed> needs = new ArrayList<>();
    /** Of the first error, where the sources parse. */
    List<Diagnosis> diagnoses = List.of();

    boolean parses;
    ProgramCode code = ProgramCode.UNKNOWN;
    private final MainClass main;
    private final int level;
    private final Map<URI, SourceFile> known = new HashMap<>();
    private boolean hasClassicMain;
    private boolean hasFlexibleMain;

    /**
     * @param offered what the main class may reach; of two files with the same class the first wins
     * @param further what is compiled even if nothing reaches it
     */
    CompilerPass(
            Lab lab,
            MainClass main,
            List<SourceOutline> offered,
            List<SourceOutline> further,
            OptionalInt release,
            Path classes)
            throws IOException {
        this.main = main;
        this.level = release.orElse(Runtime.version().feature());
        Stream.concat(offered.stream(), Stream.of(main.outline()))
                .forEach(outline -> known.put(SourceObject.uriOf(outline.file()), outline.file()));
        Folders.delete(classes);
        List<SourceObject> units = Stream.concat(Stream.of(main.outline()), further.stream())
                .map(outline -> new SourceObject(outline.file(), ""))
                .toList();
        try (SourcePath files = new SourcePath(
                Javac.fileManager(lab.libraries().stream().map(Library::jar).toList(), classes), offered)) {
            compile(Javac.task(files, diagnostics, units, release));
            Stream.concat(
                            units.stream().map(unit -> unit.file),
                            files.taken().sorted(Comparator.comparing(SourceFile::path)))
                    .distinct()
                    .forEach(sources::add);
        }
        errorsByFile()
                .forEach((file, errors) -> NewerSyntax.in(file.text(), errors).forEach(needs::add));
        if (compiles() && hasFlexibleMain && !hasClassicMain) {
            needs.add(new JavaNeed(
                    JavaNeed.FLEXIBLE_MAIN, "a main method that is not public static void main(String[])"));
        }
        needs.removeIf(need -> need.version() <= level);
    }

    private void compile(JavacTask task) throws IOException {
        List<CompilationUnitTree> parsed = new ArrayList<>();
        task.addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE) {
                    parsed.add(event.getCompilationUnit());
                }
            }
        });
        task.parse();
        // After a syntax error the later phases would only add confusing errors of their own.
        if (!compiles()) {
            return;
        }
        parses = true;
        // Among what was compiled, as the class of a compact source file cannot be found by its name.
        List<ExecutableElement> mainMethods = ElementFilter.typesIn(task.analyze()).stream()
                .filter(type -> task.getElements().getBinaryName(type).contentEquals(main.binaryName()))
                .flatMap(type -> ElementFilter.methodsIn(task.getElements().getAllMembers(type)).stream())
                .filter(method -> method.getSimpleName().contentEquals("main")
                        && method.getReturnType().getKind() == TypeKind.VOID)
                .toList();
        hasClassicMain = mainMethods.stream()
                .anyMatch(method -> takesArguments(method)
                        && method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC)));
        hasFlexibleMain = mainMethods.stream().anyMatch(CompilerPass::isFlexibleMain);
        if (compiles()) {
            code = ProgramCode.of(task, codeFiles(parsed));
            // The compiler would make the folder again after it was cleared.
            ExitCleanup.holdIfExiting();
            task.generate();
        } else {
            List.copyOf(parsed).forEach(unit -> needs.addAll(NewerApi.in(unit, task)));
            Diagnostic<? extends JavaFileObject> first = errors().findFirst().orElseThrow();
            parsed.stream()
                    .filter(unit -> first.getSource() != null
                            && unit.getSourceFile()
                                    .toUri()
                                    .equals(first.getSource().toUri()))
                    .findFirst()
                    .ifPresent(unit -> diagnoses =
                            ErrorExplainer.unlessFaulty(() -> MeaningCauses.of(new TypedUnit(task, unit), first)));
        }
    }

    private Map<CompilationUnitTree, CodeFile> codeFiles(List<CompilationUnitTree> parsed) {
        Map<CompilationUnitTree, CodeFile> files = new LinkedHashMap<>();
        for (CompilationUnitTree unit : parsed) {
            SourceFile file = known.get(unit.getSourceFile().toUri());
            if (file != null) {
                String name = unit.getSourceFile().toUri().getPath().replaceFirst(".*/", "");
                files.put(
                        unit,
                        new CodeFile(
                                CodeFile.keyOf(unit.getPackageName() == null ? "" : unit.getPackageName() + ".", name),
                                file.shown(),
                                file.text().lines().toList()));
            }
        }
        return files;
    }

    boolean compiles() {
        return errors().findAny().isEmpty();
    }

    boolean isReady() {
        return compiles() && (level >= JavaNeed.FLEXIBLE_MAIN ? hasFlexibleMain : hasClassicMain);
    }

    private static boolean isFlexibleMain(ExecutableElement method) {
        return !method.getModifiers().contains(Modifier.PRIVATE)
                && (takesArguments(method) || method.getParameters().isEmpty());
    }

    private static boolean takesArguments(ExecutableElement method) {
        return method.getParameters().size() == 1
                && method.getParameters().get(0).asType().toString().matches("java\\.lang\\.String(\\[]|\\.\\.\\.)");
    }

    Stream<Diagnostic<? extends JavaFileObject>> errors() {
        return Javac.onlyErrors(diagnostics);
    }

    Map<SourceFile, List<Diagnostic<? extends JavaFileObject>>> errorsByFile() {
        return errors().collect(groupingBy(
                error -> error.getSource() instanceof SourceObject source ? source.file : main.file(),
                LinkedHashMap::new,
                toList()));
    }
}
