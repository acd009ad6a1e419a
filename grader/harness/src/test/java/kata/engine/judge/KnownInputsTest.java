package kata.engine.judge;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import kata.engine.SampleLabs;
import kata.engine.run.Invocation;
import kata.engine.run.Runner;
import kata.harness.data.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A verdict is the same whether jqwik generates the inputs or they are known, and on one runner or two. */
class KnownInputsTest {
    private static final String COPIES =
            "RunAssert.assertThat(Tool.of(\"demo\").run(words)).printed(words.toString());";
    private static final Runner RIGHT =
            call -> SampleLabs.printing(call, Text.of(call.args().toString()));
    private static final Runner SHORT_ONLY =
            call -> call.args().size() > 3 ? SampleLabs.printing(call, Text.EMPTY) : RIGHT.run(call);

    @TempDir
    Path folder;

    private Checks checks(String members, String body) {
        String golden = "[[case]]\nname = '%s'\nstdout = '[]'\n";
        return Checks.load(SampleLabs.lab(
                folder,
                "cases/first.toml",
                golden.formatted("one"),
                "cases/second.toml",
                golden.formatted("two"),
                "test/DemoProperties.java",
                """
                import java.util.*; import kata.harness.*; import kata.harness.data.*; import net.jqwik.api.*; import net.jqwik.api.lifecycle.*;
                class DemoProperties {
                    %s
                    @Property @Stage("second") void echoes(@ForAll("words") List<String> words) { %s }
                    @Provide Arbitrary<List<String>> words() { Tool.of("demo").run("generating").status(); return Generate.words().list().ofMaxSize(6); }
                }
                """.formatted(members, body)));
    }

    private static List<List<String>> callsOf(Checks checks, Runner program, long seed) {
        List<List<String>> calls = new ArrayList<>();
        new Judge(
                        checks,
                        call -> {
                            calls.add(call.args());
                            return program.run(call);
                        },
                        seed)
                .everyStage();
        return calls;
    }

    @Test
    void theNextProgramGetsTheSameInputsWithoutGeneratingThem() {
        Checks checks = checks("", COPIES);
        List<List<String>> first = callsOf(checks, RIGHT, 1);
        assertThat(first.remove(List.of("generating"))).isTrue();
        assertThat(callsOf(checks, RIGHT, 1)).isEqualTo(first).hasSize(27);
        assertThat(callsOf(checks, RIGHT, 2)).contains(List.of("generating"));
    }

    @Test
    void aFailureIsShrunkAsBeforeAndNoRunIsRepeated() {
        Checks checks = checks("", COPIES);
        LabResult generated = new Judge(checks, SHORT_ONLY, 1).everyStage();
        List<List<String>> calls = callsOf(checks, SHORT_ONLY, 1);
        callsOf(checks, RIGHT, 1);
        assertThat(new Judge(checks, SHORT_ONLY, 1).everyStage())
                .isEqualTo(generated)
                .returns(70.0, LabResult::score);
        assertThat(callsOf(checks, SHORT_ONLY, 1)).containsExactlyInAnyOrderElementsOf(calls);
    }

    @Test
    void aFaultWhileShrinkingLeavesTheFailureStanding() {
        Checks checks = checks("""
                @Property @Stage("first") void fails(@ForAll("large") int n) { RunAssert.assertThat(Tool.of("demo").run("" + n)).printed("never"); }
                @Provide Arbitrary<Integer> large() { return Arbitraries.integers().between(0, 1 << 30).withDistribution(RandomDistribution.uniform()).withoutEdgeCases().map(n -> (1 << 30) / n); }
                """, COPIES);

        assertThat(new Judge(checks, RIGHT, 1).verdict(checks.named("fails")).result())
                .returns(CheckResult.Status.FAILED, CheckResult::status)
                .extracting(CheckResult::message)
                .asString()
                .contains("never");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int unused;                                                       |
            final List<String> all = new ArrayList<>(); @BeforeTry void clear() { all.clear(); } |
                                                                              | words.add("changed");
                                                                              | Assume.that(words.size() != 2);
            """)
    void aPropertyThatNeedsJqwikKeepsIt(String members, String start) {
        Checks checks = checks(Objects.toString(members, ""), Objects.toString(start, "") + COPIES);
        List<List<String>> first = callsOf(checks, RIGHT, 1);
        assertThat(callsOf(checks, RIGHT, 1)).containsSubsequence(first);
        assertThat(new Judge(checks, RIGHT, 1).everyStage().score()).isEqualTo(100);
    }

    @Test
    void aSecondRunnerTakesChecksOffTheFirstAndChangesNoVerdict() {
        Checks checks = checks("", COPIES);
        Set<String> all = checks.all().stream().map(Check::id).collect(toSet());
        for (Runner program : List.of(RIGHT, SHORT_ONLY)) {
            LabResult alone = new Judge(checks, program, 1).upToFirstFailure();
            CompletableFuture<Boolean> helped = new CompletableFuture<>();
            List<Invocation> onFirst = new ArrayList<>();
            Runner first = call -> {
                helped.join();
                onFirst.add(call);
                return program.run(call);
            };
            Runner second = call -> {
                helped.complete(true);
                return program.run(call);
            };
            assertThat(new Judge(checks, first, 1).helpedBy(second, all, Judge::upToFirstFailure))
                    .isEqualTo(alone);
            assertThat(onFirst.size() <= 2).isEqualTo(alone.done());
        }
    }

    @Test
    void aFailureOnTheSecondRunnerCountsAlthoughTheFirstWouldPass() {
        Checks checks = checks("", COPIES);
        CompletableFuture<Boolean> helped = new CompletableFuture<>();
        Runner first = call -> {
            helped.join();
            return RIGHT.run(call);
        };
        Runner second = call -> {
            helped.complete(true);
            return SampleLabs.printing(call, Text.EMPTY);
        };
        assertThat(new Judge(checks, first, 1)
                        .helpedBy(second, Set.of("two"), Judge::upToFirstFailure)
                        .done())
                .isFalse();
    }
}
