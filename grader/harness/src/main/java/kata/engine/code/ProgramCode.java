package kata.engine.code;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import kata.engine.io.Printable;

/**
 * What is known of a program from its sources.
 *
 * @param calls each library method as {@code Scanner.nextLine}, field as {@code System.in}, and constructor as {@code Scanner.new}
 */
public record ProgramCode(List<CodeFile> files, Set<String> calls, List<CodeFinding> findings) {
    public static final ProgramCode UNKNOWN = new ProgramCode(List.of(), Set.of(), List.of());

    /** Whether it certainly has a call that fits the pattern. */
    public boolean has(String pattern) {
        return calls.stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }

    /** Whether it certainly has none. */
    public boolean lacks(String pattern) {
        return !files.isEmpty() && !has(pattern);
    }

    public Optional<CodeFile> file(String key) {
        return files.stream().filter(file -> file.key().equals(key)).findFirst();
    }

    /** What the compiler saw. A fault in here must never cost a point, so it only costs the explanations. */
    public static ProgramCode of(JavacTask task, Map<CompilationUnitTree, CodeFile> units) {
        Set<String> calls = new HashSet<>();
        List<CodeFinding> findings = new ArrayList<>();
        try {
            units.forEach((unit, file) -> {
                TypedUnit typed = new TypedUnit(task, unit);
                BiConsumer<CodeFinding.FindingKind, TypedUnit.Spot> report = (kind, spot) ->
                        findings.add(new CodeFinding(kind, file, spot.line(), Printable.line(spot.detail(), 60)));
                calls.addAll(typed.libraryCalls());
                // Of two findings on a line the first counts, and a loop's head comes before its body.
                new LoopSlipScanner(typed, report).scan(unit, null);
                new SlipScanner(typed, report).scan(unit, null);
                new HabitScanner(typed, report).scan(unit, null);
            });
        } catch (RuntimeException | StackOverflowError tooOdd) {
            return UNKNOWN;
        }
        return new ProgramCode(List.copyOf(units.values()), calls, findings);
    }
}
