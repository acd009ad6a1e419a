package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.app.Checkout;
import kata.app.grading.reference.Reference;
import kata.app.learner.SolutionScreens;
import kata.engine.build.LabCompiler;
import kata.engine.code.ProgramCode;
import kata.engine.code.Remark;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.show.Style;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What this course asks of its own labs, beyond the soundness that kata check asks of any. */
class CourseStandardIT {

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

    @Test
    void everyLabHasShortStepsThatDrawNoRemark() {
        for (String id : course.labIds()) {
            Reference reference = Reference.require(course, course.lab(id));
            SolutionScreens screens = new SolutionScreens(reference, Style.PLAIN, "kata");
            assertThat(reference.steps()).as(id).isNotEmpty().allSatisfy(step -> {
                // textool is the example of a larger layout, and a bonus stage may be a small program of its own.
                assertThat(screens.step(step).lines().count())
                        .as(id + " " + step.stage().id())
                        .isLessThanOrEqualTo(
                                id.equals("textool") ? 260 : step.stage().bonus() ? 180 : 120);
            });
            for (Sources sources : List.of(reference.forReading(), reference.sources())) {
                try (LabCompiler compiler = new LabCompiler(sources)) {
                    ProgramCode code =
                            compiler.build(reference.lab()).require(id).code();
                    assertThat(code.files()).isNotEmpty();
                    assertThat(Remark.on(code)).as(id).isEmpty();
                }
            }
        }
    }
}
