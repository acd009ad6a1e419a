package kata.app.learner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.os.HostSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A learner's commands, in a course of two labs. */
class LearnerIT {
    @TempDir
    Path folder;

    private Path hello;

    @BeforeEach
    void startCourse() {
        hello = Checkout.courseOf(folder, "hello", "head").resolve("exercises/hello/src/hello/Hello.java");
    }

    private Checkout.Result kata(Object... args) {
        return answering("", args);
    }

    private Checkout.Result answering(String input, Object... args) {
        return Checkout.kataHereIn(folder, input, args);
    }

    @Test
    void progressFollowsTheCode() {
        assertThat(kata().output())
                .contains(
                        "0 of 11 stages", "> hello", "Next: read exercises/hello/README.md, then run kata watch hello");
        assertThat(kata("test").status()).isEqualTo(1);

        Folders.write(hello, Checkout.attempt("hello-to-stage-2"));
        Checkout.Result halfway = kata("test");
        assertThat(halfway.status()).isEqualTo(1);
        assertThat(halfway.output())
                .contains("hello, stage 3 of 4", "kata replay hello takes-the-greeting-from-greeting")
                .matches("\\p{ASCII}*")
                .doesNotContain("\u001b");
        assertThat(halfway.output().lines().count()).isLessThanOrEqualTo(24);

        String progress = kata().output();
        assertThat(progress).contains("2 of 11 stages", "++x-");
        Folders.discard(folder.resolve(".kata"));
        assertThat(Checkout.kata(folder).output()).isEqualTo(progress);

        Checkout.copy(folder.resolve("solutions/hello/src/hello/Hello.java"), hello);
        Checkout.Result done = kata("test");
        assertThat(done.status()).isZero();
        assertThat(done.output()).contains("done", "Next: read exercises/head/README.md");
        assertThat(kata("test").output()).startsWith("head").contains("not started");
    }

    @Test
    void aLabCanBeStartedOutOfOrder() {
        Folders.write(folder.resolve("exercises/head/src/head/Head.java"), Checkout.attempt("head-by-lines"));
        assertThat(kata().output()).contains("> head", "Next: edit exercises/head/src/head/Head.java");
        assertThat(kata("hint").output()).contains("Hint 1 of 3 for head, stage ");

        Checkout.copy(folder.resolve("solutions/head/src"), folder.resolve("exercises/head/src"));
        assertThat(kata("test", "head").output()).contains("done, with 3 of 3 bonus stages", "kata watch hello");
        assertThat(kata("hint", "head").output()).contains("nothing to hint at");
    }

    @Test
    void hintsGetStrongerAndBelongToTheirStage() {
        assertThat(Stream.generate(() -> kata("hint").output().substring(0, 11)).limit(4))
                .containsExactly("Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3", "Hint 3 of 3");
        Folders.write(hello, Checkout.attempt("hello-to-stage-2"));
        assertThat(kata("hint").output()).contains("Hint 1 of 3 for hello, stage 3", "System.getenv");
        Folders.write(hello, "class Hello { broken");
        assertThat(kata("hint").output()).contains("Hint 2 of 3 for hello, stage 3");

        Folders.write(folder.resolve(".kata/hints.json"), "{\"format\": 2}");
        assertThat(kata("hint").output()).contains("written by a newer kata");
    }

    @Test
    void runIsARealCommand() {
        assertThat(Checkout.run(
                        folder, Map.of(), "a\nb\nc\n", Checkout.jar("run", "head", "--solution", "--", "-n", "2")))
                .isEqualTo(new Checkout.Result(0, "a\nb\n"));
        assertThat(Checkout.kata(folder, "run", "hello", "--solution", "--", "--help")
                        .status())
                .isEqualTo(2);
        assertThat(Checkout.kata(folder, "run", "hello")).isEqualTo(new Checkout.Result(1, "hello: not written yet\n"));
        assertThat(kata("run", "head", "-n", "2").output()).contains("Put -- before");
        Folders.write(hello, "class Hello { broken");
        assertThat(kata("run", "hello").output()).contains("Hello.java:1: ");
    }

    @Test
    void resetAsksFirstAndKeepsEveryBackup() {
        String skeleton = SavedText.read(hello);
        Folders.write(hello, "first");
        assertThat(kata("reset", "hello").status()).isEqualTo(2);
        assertThat(answering("n\n", "reset", "hello").output()).contains("Nothing was changed");
        assertThat(hello).hasContent("first");

        assertThat(answering("y\n", "reset", "hello").output()).contains("Your code is in .kata/backups/hello-");
        Folders.write(hello, "second");
        assertThat(kata("reset", "hello", "--yes").status()).isZero();
        assertThat(hello).hasContent(skeleton);
        assertThat(Folders.filesEnding(folder.resolve(".kata/backups"), ".java"))
                .map(SavedText::read)
                .containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void solutionAsksOnlyWhileTheLabIsUnfinished() {
        assertThat(answering("\n", "solution", "hello").output())
                .contains("You have not finished")
                .doesNotContain("class Hello");
        assertThat(kata("solution", "hello", "--yes").output()).contains("// hello/Hello.java", "class Hello");
        Checkout.copy(folder.resolve("solutions/hello/src/hello/Hello.java"), hello);
        assertThat(kata("solution", "hello").output()).contains("class Hello");
        Folders.discard(folder.resolve("solutions"));
        assertThat(kata("solution", "hello").output()).contains("has no reference for hello");
    }

    @Test
    void theLastHintLeadsToTheStepOfItsStage() {
        Folders.write(hello, Checkout.attempt("hello-to-stage-2"));
        Folders.write(folder.resolve(".kata/hints.json"), "{\"format\": 1, \"shown\": {\"hello/channels\": 2}}");
        assertThat(kata("hint").output()).contains("kata solution hello --stage 3");
        assertThat(answering("n\n", "solution", "hello", "--stage", "3").output())
                .contains("not passed that stage")
                .doesNotContain("GREETING");
        assertThat(kata("solution", "hello", "--stage", "2").output())
                .startsWith("hello, stage 2")
                .contains("--- a/hello/Hello.java")
                .doesNotContain("GREETING");
        assertThat(kata("solution", "hello", "--stage", "5").output()).contains("from 1 to 4");
        assertThat(kata("solution", "head", "--yes").output())
                .contains("class Head")
                .doesNotContain("UTF-16");
        Folders.discard(folder.resolve("solutions/hello/steps.toml"));
        assertThat(kata("solution", "hello", "--stage", "1").output()).contains("has no steps");
    }

    @Test
    void aLabThatPassesGetsRemarksAndItsPoints() {
        Checkout.copy(folder.resolve("solutions/hello/src/hello/Hello.java"), hello);
        Checkout.edit(hello, "System.in, UTF_8", "System.in");
        Checkout.Result result = kata("test", "hello");
        assertThat(result.status()).isZero();
        assertThat(result.output()).contains("Remarks, which cost no points", "new InputStreamReader uses");
    }

    @Test
    void replayLaysOutACaseOrAShrunkCounterexample() {
        Folders.write(folder.resolve("exercises/head/src/head/Head.java"), Checkout.attempt("head-by-lines"));
        assertThat(kata("replay", "head", "keeps-windows-line-ends").output())
                .contains("$ head ", "standard output", "Exit status 0.", "Likely cause", ".kata/replay/head/work");
        assertThat(Folders.filesEnding(folder.resolve(".kata/replay/head/work"), ""))
                .singleElement()
                .satisfies(file ->
                        assertThat(new String(Folders.read(file), UTF_8)).contains("\r\n"));
        assertThat(kata("replay", "head", "zero-line").output()).contains("Did you mean 'zero-lines'?");

        Folders.write(hello, Checkout.attempt("hello-to-stage-2"));
        Lab lab = Course.read(folder).lab("hello");
        assertThat(Checks.load(lab).of(lab.stages().get(2)))
                .filteredOn(check -> check.kind() == Check.CheckKind.PROPERTY)
                .isNotEmpty()
                .allSatisfy(
                        check -> assertThat(kata("replay", "hello", check.id()).output())
                                .contains("A generated input, shrunk (seed 1)"));
    }

    @Test
    void aDebuggerStopsAtABreakpointInTheLearnersFile() throws IOException, InterruptedException {
        Folders.write(hello, Checkout.attempt("hello-to-stage-2"));
        Path log = folder.resolve("replay.txt");
        Path talk = folder.resolve("jdb.txt");
        Process replay = start(Checkout.jar("replay", "hello", "greets-the-world", "--debug"), log);
        try {
            Pattern waiting = Pattern.compile("Waiting for a debugger on 127\\.0\\.0\\.1:(\\d+)\\.");
            Checkout.await(
                    () -> SavedText.read(log),
                    () -> waiting.matcher(SavedText.read(log)).find());
            String port = waiting.matcher(SavedText.read(log))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            try (Writer keys = new OutputStreamWriter(attach(port, talk).getOutputStream(), UTF_8)) {
                type(keys, "stop at Hello:4\ncont\n", talk, "Breakpoint hit");
                type(keys, "print args.length\n", talk, "args.length = 0");
                type(keys, "cont\n", log, "Exit status 0.");
            }
            assertThat(SavedText.read(talk)).contains("Hello.main(), line=4");
            assertThat(replay.waitFor()).isZero();
            assertThat(SavedText.read(log)).contains("  Hello world", "+ greets the world");
        } finally {
            ExitCleanup.killTree(replay.toHandle());
        }
    }

    /** Tries until the program's JVM listens. */
    private Process attach(String port, Path talk) throws IOException {
        for (int attempt = 0; ; attempt++) {
            Process jdb = start(
                    List.of(
                            HostSystem.JAVA.resolveSibling("jdb").toString(),
                            "-connect",
                            "com.sun.jdi.SocketAttach:hostname=127.0.0.1,port=" + port),
                    talk);
            Checkout.await(
                    () -> SavedText.read(talk),
                    () -> !jdb.isAlive() || SavedText.read(talk).contains("main[1]"));
            if (jdb.isAlive() || attempt == 20) {
                return jdb;
            }
        }
    }

    private static void type(Writer keys, String line, Path watched, String awaited) throws IOException {
        keys.write(line);
        keys.flush();
        Checkout.await(
                () -> SavedText.read(watched), () -> SavedText.read(watched).contains(awaited));
    }

    private Process start(List<String> command, Path log) throws IOException {
        return ExitCleanup.start(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
    }

    @Test
    void bashCompletesCommandsAndLabs() {
        Folders.write(folder.resolve("completion.sh"), kata("completion").output());
        String complete =
                "source completion.sh; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\"; _complete_kata 2>/dev/null; echo \"${COMPREPLY[@]}\"";
        String bash = Checkout.require("bash").toString();
        assertThat(Checkout.run(folder, List.of(bash, "-c", complete, "bash", "kata", "wat"))
                        .output())
                .isEqualToIgnoringWhitespace("watch");
        assertThat(Checkout.run(folder, List.of(bash, "-c", complete, "bash", "kata", "watch", "min"))
                        .output())
                .isEqualToIgnoringWhitespace("minigrep");
    }
}
