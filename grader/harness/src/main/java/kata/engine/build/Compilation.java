package kata.engine.build;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import kata.engine.build.newer.JavaNeed;
import kata.engine.course.Lab;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Printable;
import kata.engine.run.Program;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SourcePlace;
import kata.engine.sources.SpoiledFile;

/** Compiles one main class with what it needs, repairs what costs nothing, and names what it cannot repair. */
final class Compilation {
    /** Each pass can reach files that the one before it did not. */
    private static final int MOST_PASSES = 5;

    private static final Pattern REFLECTION = Pattern.compile("(?<!Charset\\.)\\b(forName|loadClass)\\b");

    private final Lab lab;
    private final Path classes;
    private final List<SourceOutline> offered;
    private final List<String> notes = new ArrayList<>();
    private MainClass main;
    private boolean droppedWildcard;

    private Compilation(Lab lab, MainClass main, List<SourceOutline> offered, Path classes) {
        this.lab = lab;
        this.main = main;
        this.offered = new ArrayList<>(offered);
        this.classes = classes;
    }

    /** @param offered of two files with the same class, the first wins */
    static Candidate of(Lab lab, MainClass main, List<SourceOutline> offered, Path classes) {
        return Javac.withinLimits(new Compilation(lab, main, offered, classes)::run)
                .orElseGet(() -> new Candidate(
                        new BuildResult.Broken(List.of(new CompileError(
                                main.file().shown(),
                                0,
                                "the compiler ran out of time (" + Javac.SECONDS
                                        + " seconds), stack or memory. Simplify very large or deeply nested expressions.",
                                ""))),
                        List.of(main.file()),
                        List.of(),
                        List.of("The compiler passed its limits on "
                                + main.file().shown() + ".")));
    }

    private Candidate run() throws IOException {
        CompilerPass pass = withoutUnusedImports(pass(List.of(), lab.course().java()));
        if (!pass.isReady()) {
            return failure(pass);
        }
        if (pass.sources.stream()
                .anyMatch(file -> REFLECTION.matcher(file.text()).find())) {
            pass = withAllThatCompiles(pass);
        }
        return candidate(
                new BuildResult.Ready(
                        new Program.Java(classes, main.binaryName(), lab.libraries(), Optional.empty(), pass.code)),
                pass,
                List.of());
    }

    private CompilerPass pass(List<SourceOutline> further, OptionalInt release) throws IOException {
        return new CompilerPass(lab, main, offered, further, release, classes);
    }

    private CompilerPass passWith(SourceFile file, String text) throws IOException {
        UnaryOperator<SourceOutline> changed =
                outline -> outline.file().equals(file) ? outline.withText(text) : outline;
        return new CompilerPass(
                lab,
                new MainClass(changed.apply(main.outline()), main.name()),
                offered.stream().map(changed).toList(),
                List.of(),
                lab.course().java(),
                classes);
    }

    private CompilerPass withoutUnusedImports(CompilerPass first) throws IOException {
        CompilerPass pass = first;
        for (int round = 0; round < MOST_PASSES && dropUnusedImports(pass); round++) {
            pass = pass(List.of(), lab.course().java());
        }
        // An import of a whole package was needed after all, and its own error says more than those that follow.
        if (pass.errors().anyMatch(error -> error.getCode().contains("cant.resolve")) && droppedWildcard) {
            notes.clear();
            first.needs.addAll(pass.needs);
            return first;
        }
        return pass;
    }

    private boolean dropUnusedImports(CompilerPass pass) throws IOException {
        int before = notes.size();
        for (Map.Entry<SourceFile, List<Diagnostic<? extends JavaFileObject>>> faulty :
                pass.errorsByFile().entrySet()) {
            SourceFile file = faulty.getKey();
            UnusedImports imports = UnusedImports.in(file, faulty.getValue());
            if (!imports.dropped().isEmpty()) {
                droppedWildcard |= imports.dropped().stream().anyMatch(name -> name.endsWith("*"));
                notes.add(file.shown() + " imports " + Printable.line(String.join(", ", imports.dropped()), 200)
                        + ", which is not there and is not used, so the import was left out.");
                offered.replaceAll(outline -> outline.file().equals(file) ? outline.withText(imports.text()) : outline);
                main = main.file().equals(file)
                        ? new MainClass(main.outline().withText(imports.text()), main.name())
                        : main;
            }
        }
        return notes.size() > before;
    }

    /** Reflection can reach any class. One that does not compile is left out, like any that nothing reaches. */
    private CompilerPass withAllThatCompiles(CompilerPass reached) throws IOException {
        Set<String> known = new HashSet<>();
        List<SourceOutline> winners = Stream.concat(Stream.of(main.outline()), offered.stream())
                .filter(outline ->
                        known.add(outline.packagePrefix() + outline.provides().get(0)))
                .toList();
        Set<String> needed = reached.sources.stream().map(SourceFile::path).collect(toSet());
        offered.retainAll(winners);
        for (int round = 0; round < MOST_PASSES; round++) {
            CompilerPass pass = pass(
                    offered.stream()
                            .filter(outline -> !needed.contains(outline.file().path())
                                    && !SourcePlace.isSuperseded(outline.file()))
                            .toList(),
                    lab.course().java());
            if (pass.isReady()) {
                return pass;
            }
            if (!dropUnusedImports(pass)) {
                offered.removeIf(outline -> !needed.contains(outline.file().path())
                        && pass.errorsByFile().containsKey(outline.file()));
            }
        }
        return pass(List.of(), lab.course().java());
    }

    private Candidate failure(CompilerPass pass) throws IOException {
        for (SourceFile file : pass.errorsByFile().keySet()) {
            Optional<SpoiledFile> spoiled = SpoiledFile.of(file);
            if (spoiled.isPresent()) {
                return candidate(
                        new BuildResult.Broken(List.of(new CompileError(
                                file.shown(),
                                spoiled.get().line(),
                                "This file " + spoiled.get().what() + ". "
                                        + spoiled.get().remedy(),
                                ""))),
                        pass,
                        List.of(file.shown() + " " + spoiled.get().what() + "."));
            }
        }
        int level = lab.course().java().orElse(Runtime.version().feature());
        // Code for a newer Java is not wrong, and needs no other cause.
        Optional<JavaNeed> need = needOf(pass, level);
        BuildResult build = pass.compiles()
                ? new BuildResult.Missing(main.file().shown() + " has no main method that Java " + level
                        + " can start. Declare it in class " + Printable.line(main.name(), 80)
                        + " as: public static void main(String[] args)")
                : new BuildResult.Broken(
                        need.isPresent()
                                ? Javac.errors(pass.diagnostics, main.file())
                                : ErrorExplainer.errorsOf(pass, main.file(), this::passWith));
        return candidate(
                build,
                pass,
                need
                        .map(newer -> "This code needs Java " + newer.version()
                                + (newer.feature().isEmpty() ? "" : ", for " + newer.feature())
                                + ", and was compiled for Java " + level + ".")
                        .stream()
                        .toList());
    }

    /** Up to its own version the JDK can tell for certain. */
    private Optional<JavaNeed> needOf(CompilerPass failed, int level) throws IOException {
        int newest = Runtime.version().feature();
        List<JavaNeed> needs = new ArrayList<>(failed.needs);
        if (level < newest) {
            CompilerPass atNewest = pass(List.of(), OptionalInt.of(newest));
            needs.addAll(atNewest.needs);
            for (int version = level + 1; atNewest.isReady() && version <= newest; version++) {
                if (version == newest
                        || pass(List.of(), OptionalInt.of(version)).isReady()) {
                    needs.add(new JavaNeed(version, ""));
                    break;
                }
            }
        }
        return needs.stream().max(Comparator.comparingInt(JavaNeed::version));
    }

    private Candidate candidate(BuildResult build, CompilerPass pass, List<String> review) {
        pass.sources.stream()
                .filter(file -> file.guessed() && SpoiledFile.of(file).isEmpty())
                .forEach(file ->
                        notes.add(file.shown() + " has bytes that are not UTF-8, which were read as windows-1252."));
        return new Candidate(build, List.copyOf(pass.sources), List.copyOf(notes), review);
    }
}
