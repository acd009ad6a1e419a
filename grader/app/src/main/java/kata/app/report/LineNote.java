package kata.app.report;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.sources.SourceFile;

/** What a report says about one line of a source, safe to print. */
public record LineNote(int line, String label, String text) {
    /** The row of a failure screen that shows the learner's own line. */
    private static final Pattern PLACE = Pattern.compile("(?m)^(at|it loops|it ran) +(\\S+), line (\\d{1,7}): ");

    private static final Map<String, String> LABELS =
            Map.of("at", "Crash", "it loops", "Endless loop", "it ran", "Likely mistake");

    /** By line, and one of each kind for a line. */
    public static Map<Integer, List<LineNote>> on(SourceFile file, Report report) {
        Set<String> seen = new HashSet<>();
        return report.labs().stream()
                .flatMap(lab -> Stream.of(
                                lab.errors().stream()
                                        .filter(error -> isFile(error.file(), file, lab))
                                        .map(error -> new LineNote(
                                                error.line(),
                                                "Compile error",
                                                Wording.sentence(
                                                        error.cause().isEmpty() ? error.message() : error.cause()))),
                                lab.stages().stream()
                                        .flatMap(stage -> stage.failures().stream())
                                        .filter(check -> !check.hidden())
                                        .flatMap(check -> ofFailure(check, file, lab)),
                                lab.remarks().stream()
                                        .filter(remark -> isFile(remark.file(), file, lab))
                                        .map(remark ->
                                                new LineNote(remark.line(), "Remark", Wording.sentence(remark.text()))))
                        .flatMap(notes -> notes))
                .filter(note -> seen.add(note.line() + note.label()))
                .collect(groupingBy(LineNote::line));
    }

    private static Stream<LineNote> ofFailure(CheckResult check, SourceFile file, LabResult lab) {
        return PLACE.matcher(check.message())
                .results()
                .filter(place -> isFile(place.group(2), file, lab))
                .map(place -> new LineNote(
                        Integer.parseInt(place.group(3)),
                        LABELS.getOrDefault(place.group(1), ""),
                        Wording.sentence("In \"" + check.name() + "\". " + check.cause())));
    }

    /** A failure screen, and a stored source of the first release, have only the last part of a path. */
    private static boolean isFile(String named, SourceFile file, LabResult lab) {
        return lab.sources().isEmpty()
                ? ("/" + named).endsWith("/" + file.shown())
                : lab.sources().contains(file.shown()) && ("/" + file.shown()).endsWith("/" + named);
    }
}
