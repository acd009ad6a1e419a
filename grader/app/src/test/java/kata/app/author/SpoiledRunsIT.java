package kata.app.author;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a program does in one of its runs, a check passes or fails. One that threw would leave the student without a grade. */
@EnabledIfSystemProperty(named = "exhaustive", matches = ".*", disabledReason = "it runs each property dozens of times")
class SpoiledRunsIT {
    private static final int RUNS_OF_A_TRY = 4;
    private static final List<UnaryOperator<Text>> SPOILS = List.of(
            text -> Text.EMPTY,
            text -> Text.of("\n"),
            text -> text.repeat(2),
            text -> text.firstBytes((int) text.size() / 2),
            text -> Text.of(new byte[] {(byte) 0xff, 0, '/', '.', '.', '\r', '\n'})
                    .plus(text));

    static List<String> labs() {
        return LabAudits.COURSE.labIds();
    }

    private static Stream<UnaryOperator<Outcome>> spoils() {
        Stream<UnaryOperator<Outcome>> ofStreams = SPOILS.stream()
                .flatMap(spoil -> Stream.of(
                        run -> new Outcome(
                                run.ending(),
                                run.status(),
                                spoil.apply(run.stdout().firstBytes(1 << 16)),
                                run.stderr(),
                                run.files()),
                        run -> new Outcome(
                                run.ending(), run.status(), run.stdout(), spoil.apply(run.stderr()), run.files())));
        return Stream.concat(
                ofStreams,
                Stream.of(
                        run -> new Outcome(run.ending(), run.status(), run.stdout(), run.stderr(), Tree.EMPTY),
                        run -> Outcome.killed(Outcome.Ending.TIME_LIMIT)));
    }

    @ParameterizedTest
    @MethodSource("labs")
    void noPropertyThrows(String id) {
        Lab lab = LabAudits.COURSE.lab(id);
        Checks checks = Checks.load(lab);
        Map<Invocation, Outcome> known = new HashMap<>();
        SoftAssertions softly = new SoftAssertions();
        try (LabCompiler compiler =
                        new LabCompiler(Reference.require(LabAudits.COURSE, lab).sources());
                Runner reference = RunnerKind.WARM.open(compiler.build(lab).require("The reference"))) {
            Runner right = call -> known.computeIfAbsent(call, reference::run);
            for (Check check :
                    checks.all().stream().filter(Check.Coded.class::isInstance).toList()) {
                for (int rightRuns = 0; rightRuns < RUNS_OF_A_TRY; rightRuns++) {
                    for (UnaryOperator<Outcome> spoil : spoils().toList()) {
                        Judge judge = new Judge(
                                checks,
                                new JudgingContext(
                                        id, spoiledAfter(rightRuns, spoil, right), JudgingContext.DEFAULT_SEED, false));
                        softly.assertThatCode(() -> judge.verdict(check))
                                .as(check.id())
                                .doesNotThrowAnyException();
                    }
                }
            }
        }
        softly.assertAll();
    }

    private static Runner spoiledAfter(int rightRuns, UnaryOperator<Outcome> spoil, Runner right) {
        AtomicInteger runs = new AtomicInteger();
        return call -> runs.getAndIncrement() < rightRuns ? right.run(call) : spoil.apply(right.run(call));
    }
}
