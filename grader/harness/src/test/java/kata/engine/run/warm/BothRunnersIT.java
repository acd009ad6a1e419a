package kata.engine.run.warm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.course.TomlNode;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.sandbox.Sandbox;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warm runner must be indistinguishable from a real process. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs use /bin/sh, /dev and Unix paths")
class BothRunnersIT {
    private static final Invocation CALL = Invocation.of(List.of("a b", "\u00e9"))
            .withStdin(Text.of("one\ntwo\n"))
            .withEnv("NAME", "Zo\u00eb")
            .withFiles(Tree.EMPTY.withFile("notes.txt", Text.of("notes\n")));

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> agreeOnEveryHabit() throws URISyntaxException {
        Lab lab = SampleLabs.lab(folder);
        Path habits = Path.of(getClass().getResource("habits.toml").toURI());
        return TomlNode.read(habits, "habit").items("habit").stream()
                .map(habit -> dynamicTest(text(habit, "name"), () -> compare(lab, habit)));
    }

    private static void compare(Lab lab, TomlNode habit) {
        long since = number(habit, "since");
        assumeTrue(Runtime.version().feature() >= since, "needs JDK " + since);
        String source = habit.optional("source")
                .map(TomlNode::string)
                .orElseGet(() -> SampleLabs.demo(text(habit, "members"), text(habit, "main")));
        try (LabCompiler compiler = SampleLabs.builder(source)) {
            Program.Java program = SampleLabs.program(compiler.build(lab));
            try (Runner process = RunnerKind.PROCESS.open(program);
                    WarmRunner warm = new WarmRunner(program, Sandbox.NONE)) {
                Outcome real = process.run(CALL);
                assertThat(real.stdout())
                        .as("stdout; stderr was %s", real.stderr())
                        .hasToString(text(habit, "stdout"));
                assertThat(real.status()).isEqualTo(number(habit, "status"));
                // Three times, as each run could leave something behind for the next.
                for (int run = 0; run < 3; run++) {
                    assertThat(warm.run(CALL).withoutTimesAfter(Instant.EPOCH))
                            .isEqualTo(real.withoutTimesAfter(Instant.EPOCH));
                }
                assertThat(warm.handOvers()).as("runs in a real process").isEqualTo(habit.flag("handed_over") ? 3 : 0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 65_535, 65_536, 65_537, 131_072, 5_000_000})
    void passOnInputOfEverySizeAroundTheBlock(int size) {
        Text input = Text.of("0123456\n").repeat(size / 8).plus("x".repeat(size % 8));
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo("", "System.in.transferTo(System.out);"))) {
            Program.Java program = SampleLabs.program(compiler.build(SampleLabs.lab(folder)));
            for (RunnerKind kind : RunnerKind.values()) {
                try (Runner runner = kind.open(program)) {
                    assertThat(runner.run(CALL.withStdin(input)).stdout().equals(input))
                            .as("%s", kind)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void takeEachRunsLocaleWithoutAProcess() {
        try (LabCompiler compiler = SampleLabs.builder(
                        SampleLabs.demo(
                                "",
                                "System.out.printf(\"%s %.1f %s\", \"I\".toLowerCase(), 0.5, System.getProperty(\"user.language\"));"));
                WarmRunner warm =
                        new WarmRunner(SampleLabs.program(compiler.build(SampleLabs.lab(folder))), Sandbox.NONE);
                Runner process = RunnerKind.PROCESS.open(SampleLabs.program(compiler.build(SampleLabs.lab(folder))))) {
            for (Runner runner : List.of(warm, process)) {
                assertThat(Stream.of("", "tr-TR", "de", "")
                                .map(tag -> runner.run(CALL.withLocale(tag))
                                        .stdout()
                                        .toString()))
                        .containsExactly("i 0.5 en", "\u0131 0,5 tr", "i 0,5 de", "i 0.5 en");
            }
            assertThat(warm.handOvers()).isZero();
        }
    }

    private static String text(TomlNode habit, String key) {
        return habit.optional(key).map(TomlNode::string).orElse("");
    }

    private static long number(TomlNode habit, String key) {
        return habit.optional(key).map(node -> node.number(0, 255)).orElse(0L);
    }
}
