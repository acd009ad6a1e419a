package kata.solutions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import kata.engine.sources.Sources;

/** One lab's reference, with the lab's checks and the cases for the reference alone. */
record LabReference(Checks checks, Sources sources) {
    static LabReference of(Course course, String lab) {
        Path folder = course.solutions().resolve(lab);
        return new LabReference(
                Checks.load(course.lab(lab)).withCases(folder.resolve("cases"), false),
                Sources.read(folder.resolve("src"), lab + "/src"));
    }

    Program.Java program(LabCompiler compiler) {
        BuildResult build = compiler.build(checks.lab());
        assertThat(build).isInstanceOf(BuildResult.Ready.class);
        return (Program.Java) ((BuildResult.Ready) build).program();
    }

    void assertPasses(Runner runner) {
        LabResult result = new Judge(checks, runner, JudgingContext.DEFAULT_SEED).everyStage();
        assertThat(result.stages())
                .flatMap(StageResult::failures)
                .map(failure -> new ResultScreens(Style.PLAIN).check(failure, ""))
                .isEmpty();
        assertThat(result.score()).isEqualTo(result.max()).isPositive();
    }
}
