package kata.app.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import kata.app.Checkout;
import kata.app.files.ZipWriter;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedbackIT {
    private static final String TYPO =
            "class Hello {\n    public static void main(String[] args) {\n        int n = 1\n    }\n}\n";

    @TempDir
    Path folder;

    private String said = "";

    private Map<String, byte[]> feedback(String... names) throws IOException {
        for (String name : names) {
            Folders.write(
                    folder.resolve("class/" + name),
                    name.endsWith(".zip")
                            ? ZipWriter.inMemory(Map.of("Hello.java", TYPO.getBytes(UTF_8)))
                            : TYPO.getBytes(UTF_8));
        }
        Folders.write(folder.resolve("adjust.csv"), "student,comment\n11,\"see C:\\users */ \\u000a\"\n");
        Checkout.Result result = Checkout.kataHere(
                "class",
                folder.resolve("class"),
                "--course",
                Checkout.ROOT,
                "--lab",
                "hello",
                "--sandbox",
                "off",
                "--jobs",
                1,
                "--adjust",
                folder.resolve("adjust.csv"),
                "--out",
                folder.resolve("out"));
        assertThat(result.status()).as(result.output()).isZero();
        said = result.output();
        return PlatformRules.unzip(Folders.read(folder.resolve("out/feedback.zip")));
    }

    @Test
    void canvasGetsASourceForASourceAndAZipForAZip() throws IOException {
        Map<String, byte[]> entries = feedback(
                "quillada_11_901_Hello.java",
                "ternbo_LATE_12_902_lab.zip",
                "team_1_4711_9001_Hello.java",
                "wrency_13_903_linked.zip",
                "mossdi_14_904_essay.pdf");
        Map<String, String> delivered = PlatformRules.canvas(entries);
        assertThat(delivered).containsOnlyKeys("11 901", "12 902", "4711 9001", "13 903");
        assertThat(delivered.get("11 901"))
                .startsWith("// Raw score: 0 of 100")
                .contains("int n = 1\n// ^ Compile error: A semicolon is missing")
                .contains("see C:")
                .doesNotContain("\\u");
        assertThat(PlatformRules.unzip(entries.get("ternbo_LATE_12_902_lab.zip")))
                .containsOnlyKeys("report.html");
        assertThat(said).containsPattern("Not in feedback.zip.*mossdi");
    }

    @Test
    void moodleGetsNoUnderscoreInAName() throws IOException {
        assertThat(PlatformRules.moodle(feedback(
                        "Ada_7 Quill_11_assignsubmission_file_/Hello.java",
                        "Bo Tern_12_assignsubmission_file_Hello.java")))
                .containsOnlyKeys("11", "12")
                .allSatisfy((number, page) ->
                        assertThat(page).contains("<b>Compile error:</b>", number.equals("11") ? "Quill" : "Tern"));
        assertThat(said).contains("worksheet first", "If teams handed in");
    }

    @Test
    void brightspaceGetsTheFolderOfTheLastAttempt() throws IOException {
        String last = "11-5 - Ada Quill - Mar 14, 2026 101 AM";
        String flat = "12-5 - Bo Tern - Mar 13, 2026 958 PM";
        assertThat(PlatformRules.brightspace(feedback(
                        "11-5 - Ada Quill - Mar 13, 2026 958 PM/Hello.java",
                        last + "/Hello.java",
                        flat + " - Hello.java")))
                .containsOnlyKeys(last, flat);
    }

    @Test
    void anyOtherDownloadGetsAFolderForEachStudent() throws IOException {
        assertThat(feedback("ada/Hello.java", "bo/Hello.java")).containsOnlyKeys("ada/report.html", "bo/report.html");
    }
}
