package kata.app.learner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.app.Checkout;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.course.TomlNode;
import kata.engine.io.Folders;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;

/** Small faulty programs as beginners write them, each with its true cause. All are model-written and model-labelled. */
class CausesIT {
    private static final Path CORPUS = Checkout.ROOT.resolve("grader/app/src/test/resources/corpus");

    private final Course course = Course.read(Checkout.ROOT);
    private final Map<String, Checks> checks = new HashMap<>();

    @Test
    void mostFirstFailuresGetTheRightCauseAndNoneAWrongOne() {
        List<TomlNode> corpus = Folders.filesEnding(CORPUS, ".toml").stream()
                .flatMap(file -> TomlNode.read(file, "program").items("program").stream())
                .toList();
        List<TomlNode> programs = IntStream.range(0, corpus.size())
                .filter(place -> place % Checkout.STRIDE == 0)
                .mapToObj(corpus::get)
                .toList();
        List<String> absent = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        try (ReusableWorker worker = new ReusableWorker()) {
            for (TomlNode program : programs) {
                String cause = firstCause(program, worker);
                String name = program.required("name").words();
                if (cause.isEmpty()) {
                    absent.add(name);
                } else if (program.optional("says")
                        .filter(words -> cause.contains(words.words()))
                        .isEmpty()) {
                    wrong.add(name + ": " + program.required("truth").words() + " kata says: " + cause);
                }
            }
        }
        int right = programs.size() - absent.size() - wrong.size();
        System.out.println("Causes: " + right + " right, " + absent.size() + " absent, " + wrong.size()
                + " wrong. Absent: " + absent);
        assertThat(corpus).hasSizeGreaterThanOrEqualTo(150);
        assertThat(wrong).isEmpty();
        assertThat(programs)
                .filteredOn(program -> program.optional("says").isPresent())
                .map(program -> program.required("name").words())
                .noneMatch(absent::contains);
        // A program has that label where kata gives the right cause, and is held to it above.
        assertThat((double) corpus.stream()
                                .filter(program -> program.optional("says").isPresent())
                                .count()
                        / corpus.size())
                .isGreaterThanOrEqualTo(0.85);
    }

    private String firstCause(TomlNode program, ReusableWorker worker) {
        Checks all = checks.computeIfAbsent(program.required("lab").words(), id -> Checks.load(course.lab(id)));
        Lab lab = all.lab();
        try (LabCompiler compiler = new LabCompiler(new Sources(
                List.of(new SourceFile(
                        lab.mainClass() + ".java", program.required("source").string())),
                List.of()))) {
            BuildResult build = compiler.build(lab);
            if (build instanceof BuildResult.Broken broken) {
                return broken.errors().get(0).cause();
            }
            if (build instanceof BuildResult.Missing missing) {
                return missing.message();
            }
            Judge judge = new Judge(all, worker.open(build.require("The program")), JudgingContext.DEFAULT_SEED);
            return lab.stages().stream()
                    .flatMap(stage -> all.of(stage).stream())
                    .map(check -> judge.verdict(check).result())
                    .filter(CheckResult::failed)
                    .findFirst()
                    .orElseThrow()
                    .cause();
        }
    }
}
