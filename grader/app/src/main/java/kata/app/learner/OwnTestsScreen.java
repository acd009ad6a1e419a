package kata.app.learner;

import static java.util.stream.Collectors.joining;

import java.util.List;
import kata.app.console.Console;
import kata.app.grading.owntests.CoverageReport;
import kata.app.grading.owntests.OwnMutants;
import kata.app.grading.owntests.OwnTests;
import kata.app.grading.owntests.OwnTestsResult;
import kata.engine.course.Lab;
import kata.engine.io.Prose;
import kata.engine.show.Style;

/** What {@code kata test --mine} prints. */
public record OwnTestsScreen(Style style) {
    private static final int MOST_FAILURES = 3;
    private static final int MOST_MISSED = 5;

    public String onReference(Lab lab, OwnTestsResult review, boolean hasReference) {
        String heading = style.bold(lab.id() + ": " + Prose.count(review.tests(), "test") + " of your own") + "\n\n";
        if (!hasReference) {
            return heading.stripTrailing() + "\n";
        }
        if (!review.wrong().isEmpty()) {
            return heading + style.failMark() + " On the reference: "
                    + Prose.count(review.wrong().size(), "failure")
                    + ". A right program must pass, so mend the test.\n  No bug counts until then.\n\n"
                    + failures(review.wrong());
        }
        return heading + style.passMark() + " On the reference: no failure.\n"
                + (review.caught() == review.bugs().size() ? style.passMark() : style.idleMark())
                + " Seeded bugs: " + review.caught() + " of " + review.bugs().size() + " caught."
                + review.bugs().stream()
                        .filter(bug -> !bug.caught())
                        .map(bug -> "\n    missed, " + bug.stage() + ": "
                                + Prose.wrap(bug.nudge(), 58).replace("\n", "\n" + " ".repeat(21)))
                        .collect(joining());
    }

    public String onOwnCode(OwnTests.OnOwnCode own) {
        CoverageReport coverage = own.coverage();
        return (own.failures().isEmpty()
                        ? style.passMark() + " On your code: no failure.\n"
                        : style.failMark() + " On your code: "
                                + Prose.count(own.failures().size(), "failure") + ".\n\n" + failures(own.failures())
                                + "\n\n")
                + style.idleMark() + " Coverage of your code: " + coverage.coveredLines() + " of " + coverage.lines()
                + " lines, "
                + coverage.coveredBranches() + " of " + coverage.branches() + " branches.\n  "
                + style.link(Console.shown(coverage.page()), coverage.page().toUri());
    }

    public String onMutants(OwnMutants mutants) {
        int all = mutants.caught() + mutants.missed().size();
        String count = " Small changes to your code: your tests caught " + mutants.caught() + " of " + all
                + (mutants.isSample() ? ", in a sample." : ".");
        if (mutants.missed().isEmpty()) {
            return style.passMark() + count;
        }
        int more = mutants.missed().size() - MOST_MISSED;
        return style.idleMark() + count + " No test noticed these:\n\n"
                + mutants.missed().stream()
                        .limit(MOST_MISSED)
                        .map(mutant -> Prose.indent(mutant.toString(), 4))
                        .collect(joining("\n"))
                + (more > 0 ? "\n    and " + more + " more" : "")
                + "\n\nNext: write a test that the first of these changes would fail.";
    }

    public String beforeMutants(Lab lab, boolean testsPass) {
        return style.idleMark()
                + " Once your tests and the lab's all pass, kata makes small changes to your code,\n  and shows which of them your tests miss.\n\nNext: "
                + (testsPass
                        ? "finish the lab: " + Console.kata() + " test " + lab.id()
                        : "mend your code, or the test if it demands something untrue.");
    }

    private String failures(List<OwnTestsResult.FailedTest> failures) {
        return failures.stream()
                .limit(MOST_FAILURES)
                .map(failure -> "  " + style.failMark() + " " + style.bold(failure.test()) + "\n"
                        + Prose.indent(failure.message(), 4))
                .collect(joining("\n\n"));
    }
}
