package kata.app.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.engine.judge.LabResult;
import kata.engine.run.process.MachineSpeed;

/**
 * The result of one submission, as report.json stores it. Score and maximum leave bonus stages out.
 *
 * @param sandbox what contained the programs: bubblewrap, user or none
 * @param partial whether some check could not run on this system
 * @param problem why nothing could be read from the submission; empty if it was read
 * @param notes what was left out of the submission as a whole, where that cost nothing
 * @param review why a person should look at the submission as a whole; a lab has reasons of its own
 * @param timeFactor by which a slow machine's time limits were multiplied
 */
public record Report(
        int format,
        String submission,
        double score,
        int max,
        long seed,
        String sandbox,
        boolean partial,
        String problem,
        List<LabResult> labs,
        List<String> notes,
        List<String> review,
        int timeFactor) {
    public static final int FORMAT = 1;

    /** The last three are absent from what the first release stored. */
    public Report {
        notes = Objects.requireNonNullElse(notes, List.of());
        review = Objects.requireNonNullElse(review, List.of());
        timeFactor = Math.max(1, timeFactor);
    }

    public Report(
            int format,
            String submission,
            double score,
            int max,
            long seed,
            String sandbox,
            boolean partial,
            String problem,
            List<LabResult> labs) {
        this(format, submission, score, max, seed, sandbox, partial, problem, labs, List.of(), List.of(), 1);
    }

    public static Report of(Submission submission, long seed, String sandbox, List<LabResult> labs) {
        boolean lostNothing = labs.stream().allMatch(lab -> lab.score() >= lab.max());
        int timeFactor = MachineSpeed.known().factor();
        List<String> notes = new ArrayList<>(lostNothing ? submission.unread() : List.of());
        if (timeFactor > 1) {
            notes.add("This machine is slow, so each time limit was " + timeFactor + " times as long.");
        }
        return new Report(
                FORMAT,
                submission.name(),
                LabResult.sum(labs.stream().map(LabResult::score).toList()),
                labs.stream().mapToInt(LabResult::max).sum(),
                seed,
                sandbox,
                labs.stream().anyMatch(lab -> lab.skipped() > 0),
                submission.problem(),
                labs,
                notes,
                lostNothing ? List.of() : submission.unread(),
                timeFactor);
    }

    /** Every reason for a person to look at this score. */
    public List<String> doubts() {
        return Stream.of(
                        Stream.of("Nothing could be read from the submission.").filter(reason -> !problem.isEmpty()),
                        review.stream(),
                        ofLabs(LabResult::review),
                        Stream.of("Some checks could not run on the system that graded it.")
                                .filter(reason -> partial))
                .flatMap(reasons -> reasons)
                .toList();
    }

    /** Everything that kata chose or repaired. */
    public List<String> repairs() {
        return Stream.concat(notes.stream(), ofLabs(LabResult::notes)).toList();
    }

    private Stream<String> ofLabs(Function<LabResult, List<String>> sentences) {
        return labs.stream()
                .flatMap(lab -> sentences.apply(lab).stream()
                        .map(sentence -> (labs.size() > 1 ? lab.id() + ": " : "") + sentence));
    }

    public static String graderVersion() {
        return Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Why each core check that could not run here was skipped. */
    public List<String> skipReasons() {
        return labs.stream().flatMap(lab -> lab.skipReasons().stream()).toList();
    }
}
