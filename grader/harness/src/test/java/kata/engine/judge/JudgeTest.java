package kata.engine.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kata.engine.SampleLabs;
import kata.engine.course.Lab;
import kata.engine.io.KataException;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scoring, with programs that are only functions. */
class JudgeTest {
    private static final String PROPERTIES = """
            import kata.harness.*; import kata.harness.data.*; import net.jqwik.api.*;
            class DemoProperties {
                @Property @Stage("second") void copiesAnyText(@ForAll("texts") Text text) { %s }
                @Provide Arbitrary<Text> texts() { return Generate.texts(); }
            }
            """;
    private static final String COPIES = "RunAssert.assertThat(Tool.of(\"demo\").run().stdin(text)).printed(text);";

    @TempDir
    Path folder;

    private static String cases(String... inputs) {
        return Stream.of(inputs)
                .map("[[case]]\nname = '%1$s'\nstdin = '%1$s'\nstdout = '%1$s'\n"::formatted)
                .collect(joining());
    }

    private Judge judge(String property, long seed, Function<Invocation, Outcome> program) {
        Lab lab = SampleLabs.lab(
                folder,
                "cases/first.toml",
                cases("gate", "two", "three"),
                "cases/second.toml",
                cases("four", "five"),
                "test/DemoProperties.java",
                PROPERTIES.formatted(property));
        return new Judge(Checks.load(lab), program::apply, seed);
    }

    private LabResult grade(Function<Invocation, Outcome> program) {
        return judge(COPIES, 1, program).everyStage();
    }

    private static Function<Invocation, Outcome> copyingExcept(String input, Supplier<Outcome> instead) {
        return call -> call.stdin().equals(Text.of(input)) ? instead.get() : SampleLabs.printing(call, call.stdin());
    }

    private static Outcome ended(Outcome.Ending ending) {
        return new Outcome(ending, 0, Text.EMPTY, Text.EMPTY, Tree.EMPTY);
    }

    private static List<String> statuses(LabResult lab, int stage) {
        return lab.stages().get(stage).checks().stream()
                .map(check -> check.status().name())
                .toList();
    }

    @Test
    void aRightProgramEarnsEveryPoint() {
        assertThat(grade(call -> SampleLabs.printing(call, call.stdin())).score())
                .isEqualTo(100);
    }

    @Test
    void creditIsProportionalAndRoundedDown() {
        assertThat(grade(copyingExcept("two", () -> ended(Outcome.Ending.EXITED)))
                        .score())
                .isEqualTo(86.66);
    }

    @Test
    void aFailedGateEmptiesItsStageAlone() {
        LabResult lab = grade(copyingExcept("gate", () -> ended(Outcome.Ending.EXITED)));
        assertThat(statuses(lab, 0)).containsExactly("FAILED", "BLOCKED", "BLOCKED");
        assertThat(lab.score()).isEqualTo(60);
    }

    @Test
    void aStageStopsAtItsFirstTimeOut() {
        LabResult lab = grade(copyingExcept("two", () -> ended(Outcome.Ending.TIME_LIMIT)));
        assertThat(statuses(lab, 0)).containsExactly("PASSED", "TIMEOUT", "BLOCKED");
        assertThat(statuses(lab, 1)).containsOnly("PASSED");
    }

    @Test
    void aLearnerSeesLaterStagesLocked() {
        LabResult lab = judge(COPIES, 1, copyingExcept("two", () -> ended(Outcome.Ending.EXITED)))
                .upToFirstFailure();
        assertThat(lab.stages().get(1).locked()).isTrue();
    }

    @Test
    void propertiesCarryHalfAndShowTheShrunkInputWithTheSeed() {
        Function<Invocation, Outcome> losesReturns = call -> SampleLabs.printing(
                call,
                Text.of(new String(call.stdin().bytes(), ISO_8859_1)
                        .replace("\r\n", "\n")
                        .getBytes(ISO_8859_1)));
        LabResult lab = judge(COPIES, 7, losesReturns).everyStage();
        assertThat(lab.score()).isEqualTo(70);
        assertThat(lab.stages().get(1).failures().get(0).message()).isEqualTo("""
                A generated input, shrunk (seed 7):
                $ demo
                stdin       \\r\\n
                expected    \\r\\n
                you wrote   \\n
                            ^ first difference: line 1, byte 1

                Likely cause: Reading by lines, as with readLine(), drops the line ending, and println() writes its own. Copy bytes instead.""");
    }

    @Test
    void theSeedDecidesTheInputs() {
        Function<Long, List<Text>> inputs = seed -> {
            List<Text> seen = new ArrayList<>();
            judge(COPIES, seed, call -> {
                        seen.add(call.stdin());
                        return SampleLabs.printing(call, call.stdin());
                    })
                    .everyStage();
            return seen;
        };
        assertThat(inputs.apply(5L)).isEqualTo(inputs.apply(5L)).isNotEqualTo(inputs.apply(6L));
    }

    @Test
    void aPlainAssertionFailsTheCheckAndShowsTheRun() {
        String plain =
                "org.assertj.core.api.Assertions.assertThat(Tool.of(\"demo\").run(\"-x\").status()).isEqualTo(5);";
        CheckResult result = judge(plain, 1, call -> SampleLabs.printing(call, call.stdin()))
                .everyStage()
                .stages()
                .get(1)
                .failures()
                .get(0);
        assertThat(result.message()).contains("$ demo -x", "expected: 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "throw new IllegalStateException();",
                "Assume.that(false);",
                "throw new org.opentest4j.TestAbortedException();"
            })
    void aFaultyPropertyIsAGraderErrorAndNeitherAZeroNorAPass(String body) {
        Judge judge = judge(body, 1, call -> SampleLabs.printing(call, call.stdin()));
        assertThatThrownBy(judge::everyStage).isInstanceOf(KataException.class).hasMessageContaining("not the program");
    }

    @Test
    void heavyChecksRunLastAndTheirTimeOutsBlockNothing() {
        String heavy = "[[case]]\nname = '%s'\nstdin = 'slow'\nstdout = 'slow'\nseconds = 9\n";
        Lab lab = SampleLabs.lab(
                folder,
                "cases/first.toml",
                cases("gate") + heavy.formatted("big") + heavy.formatted("bigger") + cases("light"),
                "cases/second.toml",
                cases("four"));
        LabResult result = new Judge(
                        Checks.load(lab), copyingExcept("slow", () -> ended(Outcome.Ending.TIME_LIMIT))::apply, 1)
                .everyStage();
        assertThat(statuses(result, 0)).containsExactly("PASSED", "PASSED", "TIMEOUT", "TIMEOUT");
    }
}
