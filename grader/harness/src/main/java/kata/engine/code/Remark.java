package kata.engine.code;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kata.engine.code.CodeFinding.FindingKind;

/** Advice on a program that passes. It never costs a point. */
public record Remark(String file, int line, String text) {
    private static final int MOST = 3;

    /** One for each habit, at its first place, the gravest first. */
    public static List<Remark> on(ProgramCode code) {
        Set<FindingKind> seen = EnumSet.noneOf(FindingKind.class);
        return code.findings().stream()
                .filter(finding -> !advice(finding).isEmpty())
                .sorted(Comparator.comparing(CodeFinding::kind)
                        .thenComparing(finding -> finding.file().path())
                        .thenComparing(CodeFinding::number))
                .filter(finding -> seen.add(finding.kind()))
                .limit(MOST)
                .map(finding -> new Remark(finding.file().path(), finding.number(), advice(finding)))
                .toList();
    }

    private static String advice(CodeFinding finding) {
        String name = finding.detail();
        return switch (finding.kind()) {
            case LEFT_OPEN ->
                (name.isEmpty() ? "This stream" : name)
                        + " is never closed, and a program may hold only so many files open. Open it in try (...), which closes it even after an exception.";
            case SWALLOWED ->
                "This catch drops the " + name
                        + " without a trace. Report it, or say in a comment why it does no harm.";
            case DEFAULT_CHARSET ->
                name
                        + " uses the default charset, which is UTF-8 in the tests and may be another elsewhere. Pass StandardCharsets.UTF_8.";
            case LONG_METHOD ->
                name
                        + " has a hundred lines or more. Give each of its jobs a method of its own, with a name that says the job.";
            default -> "";
        };
    }

    @Override
    public String toString() {
        return new CodeLine(file, line, "").place() + ": " + text;
    }
}
