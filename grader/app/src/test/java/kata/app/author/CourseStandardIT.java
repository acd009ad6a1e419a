package kata.app.author;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.grading.reference.Reference;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What this course asks of its own labs, beyond the soundness that kata check asks of any. */
class CourseStandardIT {
    private static final Path SCREENS = Checkout.ROOT.resolve("grader/app/src/test/resources/screens");

    private final Course course = Course.read(Checkout.ROOT);

    @ParameterizedTest
    @CsvSource({"hello,20,4,4", "head,50,8,10", "tail,40,6,10", "cp,40,6,10", "find,40,6,10", "minigrep,40,6,10"})
    void aLabHasEnoughChecksAndBugs(String id, int cases, int properties, int bugs) {
        Lab lab = course.lab(id);
        List<Check> checks = Checks.load(lab).all();
        assertThat(checks)
                .filteredOn(check -> check.kind() == Check.CheckKind.GOLDEN)
                .hasSizeGreaterThanOrEqualTo(cases);
        assertThat(checks)
                .filteredOn(check -> check.kind() == Check.CheckKind.PROPERTY)
                .hasSizeGreaterThanOrEqualTo(properties);
        assertThat(Reference.require(course, lab).bugs()).hasSizeGreaterThanOrEqualTo(bugs);
    }

    /** With -Dscreens=record, the files are written anew; read the difference before you commit it. */
    @TestFactory
    Stream<DynamicTest> knownMistakesKeepTheirFailureScreens() {
        return course.labIds().stream()
                .map(course::lab)
                .map(lab -> dynamicTest(lab.id(), () -> {
                    Reference reference = Reference.require(course, lab);
                    Checks checks = Checks.load(lab);
                    String screens = reference.bugs().stream()
                            .filter(bug -> !bug.cause().isEmpty())
                            .map(bug -> "# " + bug.name() + ": " + bug.mistake() + "\n\n"
                                    + new ResultScreens(Style.PLAIN)
                                            .check(
                                                    reference
                                                            .firstFailure(bug, checks)
                                                            .orElseThrow(),
                                                    "")
                                    + "\n")
                            .collect(joining("\n"))
                            .replaceAll("\\[\\d{4}-\\d\\d-\\d\\d [\\d:]{8}]", "[yyyy-MM-dd HH:mm:ss]");
                    Path golden = SCREENS.resolve(lab.id() + ".txt");
                    if ("record".equals(System.getProperty("screens"))) {
                        Folders.write(golden, screens);
                    }
                    assertThat(withoutLineNumbers(screens))
                            .isEqualTo(withoutLineNumbers(SavedText.read(golden)))
                            .contains("Likely cause");
                }));
    }

    private static String withoutLineNumbers(String screens) {
        return screens.replaceAll("\\.java:\\d+", ".java");
    }
}
