package kata.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kata.app.intake.Downloads;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.os.HostSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** kata as a lone jar, outside the checkout. */
class PackageIT {
    @TempDir
    Path folder;

    @BeforeEach
    void handIn() {
        Folders.write(
                folder.resolve("work.zip"),
                Downloads.zip(Map.of(
                        "Hello (1).java", Checkout.attempt("hello-to-stage-2").getBytes(UTF_8))));
    }

    @Test
    void theJarAloneGradesAndHoldsNoSolution() throws IOException {
        Checkout.copy(Checkout.JAR, folder.resolve("any where/kata.jar"));
        Checkout.Result result = Checkout.run(
                folder,
                Map.of("KATA_CACHE", folder.resolve("cache").toString()),
                List.of(
                        HostSystem.JAVA.toString(),
                        "-jar",
                        "any where/kata.jar",
                        "grade",
                        "work.zip",
                        "--lab",
                        "hello"));
        assertThat(result.output()).contains("Total: 40 of 100");

        List<String> references = Folders.filesEnding(Checkout.ROOT.resolve("solutions"), ".java").stream()
                .map(SavedText::read)
                .toList();
        try (ZipFile jar = new ZipFile(Checkout.JAR.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                assertThat(entry.getName())
                        .doesNotContain("solutions/", "/bugs/")
                        .doesNotMatch("(hello|head)/.*");
                if (entry.getName().endsWith(".java")) {
                    assertThat(references.contains(
                                    SavedText.decode(jar.getInputStream(entry).readAllBytes())))
                            .as(entry.getName())
                            .isFalse();
                }
            }
        }
    }
}
