package kata.app.intake;

import static kata.app.intake.SampleDownloads.files;
import static kata.app.intake.SampleDownloads.remarks;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.students;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kata.app.Checkout;
import kata.app.grading.Student;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CommitTimeIT {
    private static final Instant TIME = Instant.parse("2026-03-01T20:00:00Z");

    @TempDir
    Path folder;

    private void git(Path checkout, String arguments) {
        List<String> command = new ArrayList<>(List.of(Checkout.require("git").toString()));
        command.addAll(List.of(("-c user.name=Ada -c user.email=ada@example.edu " + arguments).split(" ")));
        Map<String, String> env = Map.of(
                "GIT_CONFIG_GLOBAL", folder.resolve("none").toString(),
                "GIT_AUTHOR_DATE", "2020-01-01T00:00:00Z",
                "GIT_COMMITTER_DATE", "2026-03-01T12:00:00-08:00");
        Checkout.Result result = Checkout.run(checkout, env, command);
        assertThat(result.status()).as(result.output()).isZero();
    }

    private Path checkout(String name, String init) {
        Path checkout = Downloads.unpacked(folder.resolve(name), files("Head.java"));
        git(checkout, init);
        git(checkout, "add .");
        git(checkout, "commit -m first");
        git(checkout, "commit --allow-empty -m second");
        return checkout;
    }

    @Test
    void takesTheCommitterDateOfHeadZippedOrNot() throws IOException {
        checkout("class/ada", "init");
        git(checkout("class/bo", "init"), "gc");
        git(checkout("class/cy/project", "init"), "checkout --detach");
        checkout("class/di", "init --object-format=sha256");
        Map<String, byte[]> files = new HashMap<>();
        for (Path file : Folders.filesEnding(folder, "")) {
            files.put(Folders.relative(folder, file), Files.readAllBytes(file));
        }

        assertThat(students(folder.resolve("class")))
                .isEqualTo(students(saved(folder, "class.zip", Downloads.zip(files))))
                .extracting(Student::submitted)
                .containsExactly(TIME, TIME, TIME, TIME);
    }

    @Test
    void neverTakesAnotherRepositorysDate() throws IOException {
        Path ada = checkout("class/ada", "init");
        git(ada, "clone --shared . ../di");
        Downloads.unpacked(folder.resolve("class"), files("bo/Head.java", "bo/.git/", "ed/Head.java"));
        Folders.write(folder.resolve("class/cy/.git"), "gitdir: ../ada/.git\n");
        Files.delete(checkout("class", "init").resolve("Head.java"));

        assertThat(students(folder.resolve("class")))
                .extracting(Student::submitted)
                .containsExactly(TIME, null, null, null, null);
        assertThat(remarks(folder.resolve("class"))).singleElement().asString().endsWith("late: bo, cy, di.");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void nothingInTheRepositoryTakesEffect() {
        Path ada = checkout("class/ada", "init");
        Path marker = folder.resolve("ran");
        Folders.write(
                ada.resolve(".git/config"),
                "[core]\nfsmonitor = touch " + marker + "\npager = touch " + marker
                        + "\n[include]\npath = packed-refs\n");
        Checkout.run(ada, List.of(Checkout.require("mkfifo").toString(), ".git/packed-refs"));

        assertThat(students(folder.resolve("class")))
                .extracting(Student::submitted)
                .containsExactly(TIME);
        assertThat(SubmissionReader.commitTime(ada)).contains(TIME);
        assertThat(marker).doesNotExist();
    }

    @Test
    void aSubmoduleOrAWorktreeHasADateToo() {
        Path origin = checkout("origin", "init");
        Path all = checkout("data", "init");
        git(all, "-c protocol.file.allow=always submodule add --depth 1 " + origin.toUri() + " class/ada");
        git(origin, "worktree add -b other ../data/class/bo");
        for (String other : List.of("ada", "bo")) {
            Checkout.copy(all.resolve("class/" + other + "/.git"), all.resolve("class/like-" + other + "/.git"));
        }
        assertThat(students(all.resolve("class")))
                .map(student -> student.undated() ? null : student.submitted())
                .containsExactly(TIME, TIME, null, null);
    }
}
