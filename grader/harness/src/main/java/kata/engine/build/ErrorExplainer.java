package kata.engine.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import kata.engine.explain.compiler.CompileError;
import kata.engine.explain.compiler.Diagnosis;
import kata.engine.explain.compiler.SyntaxCauses;
import kata.engine.io.Printable;
import kata.engine.sources.SourceFile;

/** Gives a failed compilation's first error its likely cause. A cause with a mend counts only if the compiler confirms it. */
final class ErrorExplainer {
    /** Compiles the program again, with other text in one file. */
    interface Recompiler {
        CompilerPass with(SourceFile file, String text) throws IOException;
    }

    private static final int LARGEST_SOURCE = 100_000;
    private static final int MOST_COMPILATIONS = 3;
    private static final int MOST_PARSES = 20;
    /** These are looked for only once all other errors are gone, so a mend may bring them to light. */
    private static final Pattern LATE_KEY = Pattern.compile(
            "compiler\\.err\\.(unreported\\.|var\\.(might|not)|missing\\.ret\\.stmt|unreachable|except\\.).*");

    private ErrorExplainer() {}

    static List<CompileError> errorsOf(CompilerPass pass, SourceFile fallback, Recompiler recompiler)
            throws IOException {
        List<CompileError> errors = new ArrayList<>(Javac.errors(pass.diagnostics, fallback));
        Diagnostic<? extends JavaFileObject> first = pass.errors().findFirst().orElseThrow();

        if (!(first.getSource() instanceof SourceObject source)
                || source.file.text().length() > LARGEST_SOURCE) {
            return errors;
        }
        SourceFile file = source.file;
        boolean syntax = !pass.parses || !syntaxErrors(file, file.text()).isEmpty();
        Optional<Diagnosis> found = syntax ? ofSyntax(file, first) : ofMeaning(pass, file, first, recompiler);
        found.ifPresent(diagnosis -> errors.set(0, explained(errors.get(0), file.text(), diagnosis)));
        // After one error the parser only guesses, so what else it says of that file is an echo.
        return syntax
                ? Stream.concat(
                                errors.stream().limit(1),
                                errors.stream()
                                        .filter(error -> !error.file()
                                                .equals(errors.get(0).file())))
                        .toList()
                : errors;
    }

    /** The rules read code that is broken in ways that nobody foresaw. A fault in one costs only the cause. */
    static List<Diagnosis> unlessFaulty(Supplier<List<Diagnosis>> rules) {
        try {
            return rules.get();
        } catch (RuntimeException | StackOverflowError tooOdd) {
            return List.of();
        }
    }

    /** A mend that leaves no error is better than one after which the parser only gets further. */
    private static Optional<Diagnosis> ofSyntax(SourceFile file, Diagnostic<?> error) throws IOException {
        Optional<Diagnosis> further = Optional.empty();
        for (Diagnosis diagnosis : unlessFaulty(() -> SyntaxCauses.of(file.text(), error)).stream()
                .limit(MOST_PARSES)
                .toList()) {
            if (diagnosis.mended().isEmpty()) {
                return further.or(() -> Optional.of(diagnosis));
            }
            List<Diagnostic<? extends JavaFileObject>> left = syntaxErrors(file, diagnosis.mended());
            if (left.isEmpty()) {
                return Optional.of(diagnosis);
            }
            // An error on the very next line may be the mend's own doing, unless it is the same slip again.
            int slack = left.get(0).getCode().equals(error.getCode()) ? 0 : 1;
            if (further.isEmpty() && left.get(0).getLineNumber() > error.getLineNumber() + slack) {
                further = Optional.of(diagnosis);
            }
        }
        return further;
    }

    private static List<Diagnostic<? extends JavaFileObject>> syntaxErrors(SourceFile file, String text)
            throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Javac.task(null, diagnostics, List.of(new SourceObject(new SourceFile(file.path(), text), "")))
                .parse();
        return Javac.onlyErrors(diagnostics).toList();
    }

    private static Optional<Diagnosis> ofMeaning(
            CompilerPass pass, SourceFile file, Diagnostic<?> error, Recompiler recompiler) throws IOException {
        int compilations = 0;
        for (Diagnosis diagnosis : pass.diagnoses) {
            if (diagnosis.mended().isEmpty()
                    || (compilations++ < MOST_COMPILATIONS
                            && improves(pass, recompiler.with(file, diagnosis.mended()), error))) {
                return Optional.of(diagnosis);
            }
        }
        return Optional.empty();
    }

    private static boolean improves(CompilerPass before, CompilerPass after, Diagnostic<?> error) {
        Predicate<Diagnostic<?>> early =
                each -> !LATE_KEY.matcher(each.getCode()).matches();
        Predicate<Diagnostic<?>> onThatLine = each -> each.getLineNumber() == error.getLineNumber();
        return after.parses
                && Stream.of(early, early.and(onThatLine))
                        .allMatch(counted -> after.errors().filter(counted).count()
                                < before.errors().filter(counted).count());
    }

    private static CompileError explained(CompileError error, String text, Diagnosis diagnosis) {
        int position = Math.min(diagnosis.position(), text.length());
        return new CompileError(
                error.file(),
                (text.substring(0, position) + " ").lines().mapToInt(line -> 1).sum(),
                error.message(),
                Javac.excerpt(text, position),
                Printable.line(diagnosis.cause(), 400),
                Printable.line(diagnosis.mendedLine(text).replace('\t', ' '), 200));
    }
}
