package kata.app.learner.watch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** kata watch in a real terminal, on a tmux server of the test's own. */
class WatchIT {
    @TempDir
    Path folder;

    private Path source;
    private Path scratch;

    private String tmux(String... args) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.require("tmux").toString(),
                "-u",
                "-f",
                "/dev/null",
                "-S",
                folder.resolve("socket").toString()));
        command.addAll(List.of(args));
        return Checkout.run(folder, command).output();
    }

    private String see(String... texts) {
        Checkout.await(
                () -> "the screen shows " + List.of(texts) + ", but is:\n" + screen(),
                () -> Stream.of(texts).allMatch(screen()::contains));
        return screen();
    }

    private String screen() {
        return tmux("capture-pane", "-p", "-J");
    }

    private void press(String key) {
        tmux("send-keys", key);
    }

    @BeforeEach
    void startWatching() throws IOException {
        source = Checkout.courseOf(folder, "hello", "head").resolve("exercises/hello/src/hello/Hello.java");
        scratch = Files.createDirectory(folder.resolve("scratch"));
        List<String> command = Checkout.jar("watch");
        command.add(1, "-Djava.io.tmpdir=" + scratch);
        Folders.write(
                folder.resolve("watch.sh"),
                "trap : INT; stty -g > before; unset NO_COLOR\n"
                        + command.stream().map(Printable::word).collect(joining(" "))
                        + "\nstatus=$?; stty -g > after; echo ended with $status; read line\n");
        tmux("new-session", "-d", "-x", "100", "-y", "40", "sh watch.sh");
        see("not started", "h hint", "exercises/hello/src/hello/Hello.java");
    }

    @AfterEach
    void stopTerminal() {
        tmux("kill-server");
    }

    private static String hello(String main) {
        return "class Hello { public static void main(String[] args) { " + main + " } }";
    }

    @Test
    void aLearnerGoesFromAFailureThroughAHintToTheNextStage() throws IOException {
        Files.writeString(source, hello("System.out.println(\"Hello World\");"));
        see(
                "stage 1 of 4",
                "\u2717 greets the world",
                "you wrote   Hello World\\n",
                "first difference: line 1, byte 7");
        press("h");
        see("Hint 1 of 3 for hello, stage 1");

        // Saved by rename, with the same size and time, as on a drive that tells nothing.
        Path draft = Files.writeString(folder.resolve("draft"), hello("System.out.println(\"Hello world\");"));
        Files.setLastModifiedTime(draft, Files.getLastModifiedTime(source));
        Files.move(draft, source, StandardCopyOption.ATOMIC_MOVE);
        assertThat(see("stage 2 of 4: Greet each argument")).doesNotContain("Hint 1");

        Files.writeString(source, hello("int x = ;"));
        see("does not compile", "Hello.java, line 1", "javac says: illegal start of expression");
        Files.writeString(source, hello("while (true) { }"));
        see("stage 1 of 4: Say hello", "did not finish within 3 seconds");

        Checkout.copy(folder.resolve("solutions/hello/src/hello/Hello.java"), source);
        see("Done! Press n");
        press("l");
        see("4 of 11 stages");
        press("r");
        see("Done! Press n");
        press("n");
        see("exercises/head/README.md", "not started");
        press("q");
        see("ended with 0");
        assertAllIsPutBack();
    }

    @Test
    void aSaveOrCtrlCEndsAnEndlessLoop() throws IOException {
        Files.writeString(source, hello("while (true) { }"));
        awaitWorker();
        Files.writeString(source, hello("System.out.println(\"Hello world\");"));
        see("stage 2 of 4: Greet each argument");

        Files.writeString(source, hello("while (true) { }"));
        awaitWorker();
        press("C-c");
        see("ended with 130");
        assertAllIsPutBack();
    }

    private void awaitWorker() {
        Checkout.await(
                () -> "a worker starts",
                () -> Checkout.processesUsing(scratch).stream().anyMatch(command -> command.contains("Worker")));
    }

    private void assertAllIsPutBack() {
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
        assertThat(Checkout.processesUsing(scratch)).isEmpty();
        assertThat(scratch).isEmptyDirectory();
    }
}
