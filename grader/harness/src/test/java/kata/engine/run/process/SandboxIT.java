package kata.engine.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.io.KataException;
import kata.engine.os.ProcessTable;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.RunnerKind;
import kata.harness.data.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a program can reach from inside the sandbox, each time against what it reaches without one. */
class SandboxIT {
    private static final String PROGRAM = SampleLabs.demo("", """
            try {
                switch (args[0]) {
                    case "read" -> System.out.print(Files.readString(Path.of(args[1])));
                    case "write" -> System.out.print(Files.writeString(Path.of(args[1]), "x").getFileName());
                    case "connect" -> System.out.print(new java.net.Socket("127.0.0.1", Integer.parseInt(args[1])).isConnected());
                    case "start" -> System.out.print(new ProcessBuilder(args[1]).start().waitFor());
                    case "env" -> System.out.print(new TreeMap<>(System.getenv()) + " " + Path.of("").toRealPath());
                    case "mark" -> Files.setAttribute(Path.of("."), "lastModifiedTime", java.nio.file.attribute.FileTime.fromMillis(7000));
                    case "marked" -> System.out.print(new File(".").lastModified() == 7000);
                    case "own-code" -> System.out.print(new File(System.getProperty("java.class.path")).canWrite());
                    case "threads" -> { for (int i = 0; i < 250; i++) new Thread(java.util.concurrent.locks.LockSupport::park).start(); }
                    case "orphan" -> {
                        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
                        ProcessBuilder child = new ProcessBuilder(java, "-Xmx16m", "-cp", System.getProperty("java.class.path"), "Demo", "sleep", args[1]);
                        child.environment().clear();
                        System.out.print(child.start().isAlive());
                    }
                    default -> Thread.sleep(60_000);
                }
            } catch (IOException e) {
                System.out.print("denied");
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

    private static Sandbox bubblewrap() {
        try {
            return SandboxProbe.bubblewrap();
        } catch (KataException e) {
            assertThat(System.getenv("CI"))
                    .as("CI needs the sandbox, but %s", e.getMessage())
                    .isNull();
            return Assumptions.abort("there is no sandbox: " + e.getMessage());
        }
    }

    private static Outcome run(Sandbox sandbox, RunnerKind kind, String... args) {
        try (Runner runner = kind.open(program, sandbox)) {
            return runner.run(
                    Invocation.of(List.of(args)).withStdin(Text.of("input")).withEnv("PWD", "/scratch/elsewhere"));
        }
    }

    @ParameterizedTest
    @EnumSource(RunnerKind.class)
    void nothingOutsideIsInReach(RunnerKind kind) throws IOException {
        Sandbox sandbox = bubblewrap();
        try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            for (List<String> attempt : List.of(
                    List.of("read", folder.resolve("course.toml").toString()),
                    List.of("read", "/etc/passwd"),
                    List.of("write", folder.resolve("planted").toString()),
                    List.of("connect", Integer.toString(listener.getLocalPort())),
                    List.of("start", "/bin/true"))) {
                String[] args = attempt.toArray(String[]::new);
                assertThat(run(sandbox, kind, args).stdout()).as("%s", attempt).hasToString("denied");
                assertThat(run(Sandbox.NONE, kind, args).stdout().toString())
                        .as("%s", attempt)
                        .isNotEmpty()
                        .isNotEqualTo("denied");
            }
        }
    }

    @Test
    void onlyTheScratchFolderTakesFiles() {
        Sandbox sandbox = bubblewrap();
        for (String path : List.of("/planted", "/dev/shm/planted", "/dev/planted")) {
            assertThat(run(sandbox, RunnerKind.PROCESS, "write", path).stdout()).hasToString("denied");
        }
        assertThat(run(sandbox, RunnerKind.PROCESS, "write", "mine").files().entries())
                .containsOnlyKeys("mine");
    }

    @Test
    void aProgramHasNoPrivileges() {
        assertThat(run(bubblewrap(), RunnerKind.PROCESS, "read", "/proc/self/status")
                        .stdout()
                        .toString())
                .contains("CapEff:\t0000000000000000", "NoNewPrivs:\t1")
                .doesNotContain("Uid:\t0\t");
    }

    @ParameterizedTest
    @EnumSource(RunnerKind.class)
    void anHonestProgramNoticesNothing(RunnerKind kind) {
        Sandbox sandbox = bubblewrap();
        assertThat(run(sandbox, kind, "env")).isEqualTo(run(Sandbox.NONE, kind, "env"));
        assertThat(run(sandbox, kind, "read", "/dev/stdin").stdout()).hasToString("input");
    }

    @Test
    void tooManyThreadsEndTheRun() {
        assertThat(run(bubblewrap(), RunnerKind.WARM, "threads").ending()).isEqualTo(Outcome.Ending.PROCESS_LIMIT);
    }

    @Test
    void aChildThatHidesItsOriginIsEndedToo() {
        assertNoOrphanIn(bubblewrap());
    }

    @Test
    void rootCanRunAProgramAsAUserWhoOwnsNothing() {
        Assumptions.assumeTrue(ProcessTable.isRoot(), "only root can become another user");
        Sandbox sandbox = SandboxProbe.otherUser();
        assertThat(run(
                                sandbox,
                                RunnerKind.WARM,
                                "read",
                                folder.resolve("course.toml").toString())
                        .stdout())
                .hasToString("denied");
        assertThat(run(sandbox, RunnerKind.WARM, "write", "mine").stdout()).hasToString("mine");
        assertNoOrphanIn(sandbox);
    }

    @ParameterizedTest
    @EnumSource(RunnerKind.class)
    void aUserWhoOwnsNothingCarriesNothingToTheNextRun(RunnerKind kind) {
        Assumptions.assumeTrue(ProcessTable.isRoot(), "only root can become another user");
        Path note = Path.of("/tmp", "note-" + UUID.randomUUID());
        try (Runner runner = kind.open(program, SandboxProbe.otherUser())) {
            assertThat(Stream.of("write " + note, "read " + note, "mark", "marked", "own-code", "write " + note)
                            .map(line -> runner.run(Invocation.of(List.of(line.split(" "))))
                                    .stdout()
                                    .toString()))
                    .containsExactly(
                            note.getFileName().toString(),
                            "denied",
                            "",
                            "false",
                            "false",
                            note.getFileName().toString());
        }
        assertThat(note).doesNotExist();
    }

    private static void assertNoOrphanIn(Sandbox sandbox) {
        String mark = UUID.randomUUID().toString();
        assertThat(run(sandbox, RunnerKind.WARM, "orphan", mark).stdout()).hasToString("true");
        assertThat(ProcessHandle.allProcesses())
                .noneMatch(process -> List.of(process.info().arguments().orElse(new String[0]))
                        .contains(mark));
    }
}
