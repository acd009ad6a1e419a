package kata.app.classroom.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.zipOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kata.app.grading.Student;
import kata.app.grading.Submission;
import kata.app.intake.Downloads;
import kata.app.intake.SafeNames;
import kata.app.intake.SampleDownloads;
import kata.app.intake.SubmissionReader;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

class AnyDownloadIT {
    private final Path folder = Folders.temporary();

    @AfterProperty
    void discardFolder() {
        Folders.discard(folder);
    }

    @Property(tries = 200, seed = "1")
    void anyNamesGiveStudentsOrAClearError(@ForAll("names") List<String> names) {
        assertStudentsOrClearError(zipOf(names.toArray(String[]::new)));
    }

    @Property(tries = 200, seed = "1")
    void anyBytesGiveStudentsOrAClearError(@ForAll("archives") byte[] archive) {
        assertStudentsOrClearError(archive);
        assertSourcesOrReason(SubmissionReader.read(saved(folder, "work.zip", archive), ""));
    }

    @Provide
    Arbitrary<List<String>> names() {
        Arbitrary<String> telling = Arbitraries.of(
                "/",
                "\\",
                "..",
                ".",
                " ",
                "_",
                "_1",
                "_4711",
                "_LATE",
                "anon",
                "_assignsubmission_file",
                "ada",
                "ADA",
                "con",
                "é",
                "e\u0301",
                "\0",
                "\n",
                "\u202e",
                ".zip",
                ".java",
                "/Head.java",
                "_1_2_",
                "李".repeat(90));
        Arbitrary<String> any = Arbitraries.strings().ofMinLength(1).ofMaxLength(3);
        return Arbitraries.oneOf(telling, telling, telling, any)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(4);
    }

    /** Random bytes seldom get past a zip's first check, so most of these are a real zip with some bytes changed. */
    @Provide
    Arbitrary<byte[]> archives() {
        byte[] zip = Downloads.zip(Map.of("ada/Head.java", SampleDownloads.HEAD, "bo.zip", zipOf("Head.java")));
        Arbitrary<Integer> places = Arbitraries.integers().between(0, zip.length - 1);
        Arbitrary<byte[]> damaged = Combinators.combine(
                        places.list().ofSize(3), Arbitraries.bytes().list().ofSize(3))
                .as((at, values) -> {
                    byte[] copy = zip.clone();
                    for (int i = 0; i < at.size(); i++) {
                        copy[copy.length - 1 - at.get(i)] = values.get(i);
                    }
                    return copy;
                });
        return Arbitraries.oneOf(
                damaged,
                damaged,
                places.map(length -> Arrays.copyOf(zip, length)),
                Arbitraries.bytes().array(byte[].class));
    }

    private void assertStudentsOrClearError(byte[] archive) {
        Download download;
        try {
            download = Download.open(saved(folder, "class.zip", archive), Set.of());
        } catch (KataException e) {
            assertThat(e).hasMessageContaining("class.zip").hasMessageEndingWith(".");
            return;
        }
        try (download) {
            assertThat(download.students().stream().map(student -> student.id().toLowerCase(Locale.ROOT)))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
            for (Student student : download.students()) {
                assertThat(student.id())
                        .matches("(?i)(?!con(\\.|$))[^. ]([^<>:\"/\\\\|?*\\p{C}]*[^. ])?")
                        .isEqualTo(SafeNames.composed(student.id()));
                assertThat(student.id().getBytes(UTF_8)).hasSizeLessThanOrEqualTo(100);
                assertSourcesOrReason(download.read(student));
            }
        }
    }

    private static void assertSourcesOrReason(Submission submission) {
        assertThat(submission.problem().isEmpty())
                .isNotEqualTo(submission.sources().files().isEmpty());
        assertThat(submission.problem()).doesNotContainPattern("[\\p{Cc}\\p{Cf}]|Exception");
    }
}
