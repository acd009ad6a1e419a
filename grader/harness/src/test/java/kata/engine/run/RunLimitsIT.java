package kata.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.expect.Expect;
import kata.engine.expect.Transcript;
import kata.engine.run.warm.RunnerKind;
import kata.harness.data.Entry;
import kata.harness.data.Tree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that passes a limit fails its own run, in plain words, and the next run is unharmed. */
class RunLimitsIT {
    private static final String PROGRAM = SampleLabs.demo("static int down(int n) { return down(n + 1) + 1; }", """
            switch (args[0]) {
                case "loop" -> { while (true) { } }
                case "sleep" -> Thread.sleep(60_000);
                case "flood" -> { while (true) System.out.println("yes"); }
                case "flood-errors" -> { while (true) System.err.println("no"); }
                case "recurse" -> down(0);
                case "hoard" -> { List<long[]> all = new ArrayList<>(); while (true) all.add(new long[100_000]); }
                case "fill" -> Files.write(Path.of("big"), new byte[20 << 20]);
                case "many-files" -> { for (int i = 0; i < 10_100; i++) new File("f" + i).createNewFile(); }
                case "children" -> {
                    for (int i = 0; i < Integer.parseInt(args[1]); i++) new ProcessBuilder("/bin/sleep", args[2]).start();
                    if (args.length > 3) Thread.sleep(60_000);
                }
                case "traps" -> {
                    Files.createSymbolicLink(Path.of("link"), Path.of(args[1]));
                    new ProcessBuilder("/usr/bin/mkfifo", "pipe").start().waitFor();
                }
                case "deep" -> {
                    Path top = Files.createDirectory(Path.of("top"));
                    for (int i = 0; i < 40; i++) {
                        Path outer = Files.createDirectory(Path.of("outer"));
                        Files.move(top, outer.resolve("d".repeat(200)));
                        Files.move(outer, top);
                    }
                }
                default -> System.out.print("fine");
            }
            """);

    @TempDir
    static Path folder;

    private static LabCompiler compiler;
    private static Program program;

    @BeforeAll
    static void compile() {
        compiler = SampleLabs.builder(PROGRAM);
        program = SampleLabs.program(compiler.build(SampleLabs.lab(folder)));
    }

    @AfterAll
    static void cleanUp() {
        compiler.close();
    }

    @ParameterizedTest
    @CsvSource({
        "loop,         TIME_LIMIT,   did not finish within 1 second",
        "sleep,        TIME_LIMIT,   did not finish within 1 second",
        "flood,        OUTPUT_LIMIT, printed far too much",
        "flood-errors, OUTPUT_LIMIT, printed far too much",
        "recurse,      EXITED,       ran out of stack",
        "hoard,        EXITED,       ran out of memory",
        "fill,         DISK_LIMIT,   too much to disk",
        "many-files,   DISK_LIMIT,   too much to disk",
        "deep,         DISK_LIMIT,   too much to disk"
    })
    void isReportedAlikeByBothRunners(String habit, Outcome.Ending ending, String words) {
        Invocation call = Invocation.of(List.of(habit)).withSeconds(ending == Outcome.Ending.TIME_LIMIT ? 1 : 10);
        for (RunnerKind kind : RunnerKind.values()) {
            try (Runner runner = kind.open(program)) {
                CompletedRun run = new CompletedRun("demo", call, runner.run(call));
                assertThat(run.outcome().ending()).as("%s", kind).isEqualTo(ending);
                assertThat(Transcript.of(run, Expect.cleanEnd().check(run).orElseThrow()))
                        .contains(words);
                assertThat(runner.run(Invocation.of(List.of("ok"))).stdout()).hasToString("fine");
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void childrenDieWithTheirParentHoweverItEnds() throws InterruptedException {
        String marker = "47." + ProcessHandle.current().pid();
        try (Runner runner = RunnerKind.WARM.open(program)) {
            assertThat(runner.run(Invocation.of(List.of("children", "3", marker)))
                            .ending())
                    .isEqualTo(Outcome.Ending.EXITED);
            assertThat(runner.run(Invocation.of(List.of("children", "40", marker, "stay")))
                            .ending())
                    .isEqualTo(Outcome.Ending.PROCESS_LIMIT);
        }
        Supplier<Long> alive = () -> ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").endsWith("sleep " + marker))
                .count();
        for (int waited = 0; waited < 100 && alive.get() > 0; waited++) {
            Thread.sleep(50);
        }
        assertThat(alive.get()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void linksAndPipesLeftBehindAreNeitherFollowedNorOpened(@TempDir Path outside) throws IOException {
        Path precious = Files.writeString(outside.resolve("precious"), "keep");
        try (Runner runner = RunnerKind.WARM.open(program)) {
            assertThat(runner.run(Invocation.of(List.of("traps", outside.toString())))
                            .files())
                    .isEqualTo(Tree.EMPTY.withLink("link", outside.toString()).with("pipe", new Entry.Special()));
            assertThat(runner.run(Invocation.of(List.of("ok"))).files()).isEqualTo(Tree.EMPTY);
        }
        assertThat(precious).hasContent("keep");
    }
}
