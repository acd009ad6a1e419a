package kata.app.report;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import kata.app.grading.Report;
import kata.engine.sources.SourceFile;

/**
 * What a student's report shows beside the scores.
 *
 * @param sources the graded files
 * @param account from the raw score to the grade, a sentence for each change; empty outside a class
 * @param comments the instructor's
 */
public record StudentExtras(List<SourceFile> sources, List<String> account, List<String> comments) {
    public static final StudentExtras NONE = new StudentExtras(List.of(), List.of(), List.of());

    /** Those of the files that were graded. A report of the first release does not say, and so gets them all. */
    public static List<SourceFile> graded(Report report, List<SourceFile> files) {
        Set<String> graded =
                report.labs().stream().flatMap(lab -> lab.sources().stream()).collect(toSet());
        return files.stream()
                .filter(file -> graded.isEmpty() || graded.contains(file.shown()))
                .toList();
    }
}
