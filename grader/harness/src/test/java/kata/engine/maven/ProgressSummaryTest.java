package kata.engine.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kata.engine.SampleLabs;
import kata.engine.build.BuildResult;
import kata.engine.course.Course;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.judge.Workspace;
import kata.engine.run.Invocation;
import kata.engine.run.Runner;
import kata.harness.data.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The last lines of mvn test. */
class ProgressSummaryTest {
    private static final Set<String> BOTH = Set.of("demo", "later");

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void makeCourse() {
        SampleLabs.write(folder, "course.toml", "title = 't'\nlabs = ['demo', 'later']\n");
        for (String lab : BOTH) {
            SampleLabs.write(
                    folder.resolve(lab),
                    "lab.toml",
                    SampleLabs.LAB_TOML,
                    "src/Demo.java",
                    "",
                    "cases/first.toml",
                    "[[case]]\nname = 'one'\nargs = ['1']\nstdout = '1'\n",
                    "cases/second.toml",
                    "[[case]]\nname = 'two'\nargs = ['2']\nstdout = '2'\n");
        }
        workspace = new Workspace(Course.read(folder));
    }

    private LabResult judged(String lab, Function<Invocation, String> program) {
        Runner runner = call -> SampleLabs.printing(call, Text.of(program.apply(call)));
        return new Judge(Checks.load(workspace.course().lab(lab)), runner, 1).upToFirstFailure();
    }

    private LabResult done(String lab) {
        return judged(lab, call -> call.args().get(0));
    }

    @Test
    void aFreshCloneIsSentToTheFirstHandout() {
        assertThat(ProgressSummary.render(workspace, BOTH, Map.of()))
                .contains("later     not started: open later/README.md", "Read demo/README.md.")
                .endsWith("Next: edit demo/src/Demo.java, then run: mvn test -Dlab=demo");
        assertThat(ProgressSummary.render(workspace, Set.of("later"), Map.of())).endsWith("-Dlab=later");
    }

    @Test
    void anUnfinishedLabComesBeforeOneThatIsNotStarted() {
        assertThat(ProgressSummary.render(workspace, BOTH, Map.of("later", judged("later", call -> "1"))))
                .contains("+ 1. The first", "x two", "You are at later, stage 2 of 2.")
                .endsWith("-Dlab=later");
    }

    @Test
    void aLabWithoutAProgramShowsWhyAndNoStages() {
        LabResult missing =
                LabResult.ungraded(Checks.load(workspace.course().lab("demo")), new BuildResult.Missing("No class."));
        assertThat(ProgressSummary.render(workspace, BOTH, Map.of("demo", missing)))
                .contains("No class.", "You are at demo, main class not found.")
                .doesNotContain("The first");
    }

    @Test
    void aFinishedLabPointsOnwards() {
        assertThat(ProgressSummary.render(workspace, Set.of("demo"), Map.of("demo", done("demo"))))
                .contains("+ 2. The second")
                .endsWith("-Dlab=later");
        assertThat(ProgressSummary.render(workspace, BOTH, Map.of("demo", done("demo"))))
                .doesNotContain("The second")
                .endsWith("-Dlab=later");
        assertThat(ProgressSummary.render(workspace, Set.of("later"), Map.of("later", done("later"))))
                .endsWith("Next: run mvn test for all labs.");
        assertThat(ProgressSummary.render(workspace, BOTH, Map.of("demo", done("demo"), "later", done("later"))))
                .endsWith("Every lab is done.");
    }
}
