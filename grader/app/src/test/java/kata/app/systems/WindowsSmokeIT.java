package kata.app.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kata.app.Checkout;
import kata.app.WatchSession;
import kata.app.grading.Report;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;

/** A few minutes of a learner's work on Windows. */
class WindowsSmokeIT {
    @Test
    void aCloneOfAHandoutNeedsNothingButAJdk() throws IOException, InterruptedException {
        try (Wine windows = new Wine()) {
            assertThat(windows.java(
                                    windows.folder,
                                    "-jar",
                                    "kata.jar",
                                    "handout",
                                    "made",
                                    "--lab",
                                    "hello",
                                    "--with-jar")
                            .status())
                    .isZero();
            Path clone = Checkout.throughGit(
                    windows.folder.resolve("made"), windows.folder.resolve("my labs"), "-c", "core.autocrlf=true");
            Path source = clone.resolve("exercises/hello/src/hello/Hello.java");
            Folders.write(source, Checkout.attempt("hello-to-stage-2").replace("\n", "\r\n"));

            Checkout.Result test = windows.kataCmd(clone, "test");
            assertThat(new Checkout.Result(test.status(), test.output().replace(".\\kata", "./kata")))
                    .isEqualTo(Checkout.kata(clone, "test"));
            assertThat(test.output()).contains("stage 3 of 4");
            assertThat(windows.kataCmd(clone, "replay", "hello", "greets-names-beyond-ascii")
                            .output())
                    .contains("Exit status 0.", "+ greets names beyond");
            assertThat(windows.kataCmd(clone, "run", "hello", "--", "* *").output())
                    .isEqualTo("Hello * *\n");

            try (WatchSession watch = windows.watch(clone)) {
                watch.await("q quit");
                watch.press('h');
                watch.await("Hint 1 of 3 for hello, stage 3");
                Folders.write(source, "class Hello { public static void main(String[] a) { while (true) { } } }");
                watch.await("did not finish within 3 seconds");
                Checkout.copy(Checkout.ROOT.resolve("solutions/hello/src/hello/Hello.java"), source);
                watch.await("Done! Press n");
                assertThat(watch.quit()).isZero();
            }

            assertThat(windows.kataCmd(clone, "reset", "hello", "--yes").output())
                    .contains("back at its skeleton");
            assertThat(Checkout.git(clone, "status", "--short")).isEmpty();
        }
    }

    @Test
    void plainProgramsEarnAllThatIsOnOffer() throws IOException {
        try (Wine windows = new Wine()) {
            Checkout.copy(Checkout.PLAIN_SOLUTIONS, windows.folder.resolve("plain"));
            Report report = windows.grade("plain", "--lab", "pwd", "--lab", "cp");
            assertThat(Wine.failures(report)).isEmpty();
            assertThat(report.score()).isEqualTo(report.max()).isGreaterThan(150);
            assertThat(report.skipReasons()).contains("Skipped: it needs symbolic links.");
        }
    }
}
