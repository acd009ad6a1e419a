package kata.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kata.app.learner.Hints;
import kata.app.learner.LearnerSession;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.LabResult;
import kata.engine.judge.Workspace;
import kata.engine.show.Style;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as a release wrote them, kept in a zip so that no tool changes a byte. They must open for good. */
class ReleasedFilesIT {
    @TempDir
    Path folder;

    private Path course;

    @BeforeEach
    void unpack() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/released/c24bf7d.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Folders.write(folder.resolve(entry.getName()), zip.readAllBytes());
            }
        }
        course = folder.resolve("course");
    }

    private static String done(Checkout.Result result) {
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Its properties name every public member of kata.harness. */
    @Test
    void aLabStillCompilesAndIsSound() {
        assertThat(done(Checkout.kataHere("check", "--quick", "--course", course)))
                .contains(
                        "golden cases: 3, properties: 2",
                        "each seeded bug loses points in its stage (1)",
                        "Sound: turn.");
        assertThat(Course.read(course).policy()).satisfies(policy -> {
            assertThat(policy.weightOf("turn")).isEqualTo(2);
            assertThat(policy.mostPenalty()).isEqualTo(50);
            assertThat(policy.extensions()).containsOnlyKeys("bo");
        });
    }

    @Test
    void aResultFolderMergesAndIsGradedIntoAgain() {
        Path results = folder.resolve("results");
        List<String> released = marksIn(results);
        done(Checkout.kataHere("merge", results, "--out", folder.resolve("merged")));
        done(Checkout.kataHere(
                "class",
                folder.resolve("class"),
                "--course",
                course,
                "--sandbox",
                "off",
                "--jobs",
                1,
                "--out",
                results));
        assertThat(released)
                .contains("ana,ana,100,100,100,1,10,90")
                .isEqualTo(marksIn(folder.resolve("merged")))
                .isEqualTo(marksIn(results));
        assertThat(folder.resolve("merged/index.html")).content().contains("does not compile");
        assertThat(folder.resolve("merged/students/ana/report.html")).content().contains("Your code", "class Turn");
    }

    @Test
    void aResultFolderJoinsATerm() {
        done(Checkout.kataHere("term", folder.resolve("results"), "--out", folder.resolve("term")));
        assertThat(folder.resolve("term/grades.csv")).content().contains("id,name,results,total", "ana,ana,90,90,");
    }

    /** Each row up to its note. */
    private static List<String> marksIn(Path results) {
        return SavedText.read(results.resolve("grades.csv"))
                .lines()
                .map(row -> String.join(",", List.of(row.split(",")).subList(0, 8)))
                .toList();
    }

    @Test
    void hintsAndProgressGoOn() {
        LearnerSession session = new LearnerSession(Workspace.around(List.of(course)));
        Lab lab = session.labs().get(0);
        assertThat(session.lastJudged(lab)).map(LabResult::status).contains(LabResult.LabStatus.GRADED);
        assertThat(new Hints(session, Style.PLAIN).next(lab, Optional.empty())).startsWith("Hint 2 of 3");
    }

    @Test
    void aHandoutKnowsItsOwnFilesFromEditedOnes() {
        Path handout = folder.resolve("handout");
        Checkout.edit(course.resolve("exercises/turn/README.md"), "# turn", "# turn, revised");
        Folders.write(handout.resolve("exercises/turn/lab.toml"), "edited");
        assertThat(done(Checkout.kataHere("handout", handout, "--course", course)))
                .contains("holds turn", "lab.toml.1")
                .doesNotContain("README.md.1");
        assertThat(handout.resolve("exercises/turn/README.md")).content().contains("revised");
    }
}
