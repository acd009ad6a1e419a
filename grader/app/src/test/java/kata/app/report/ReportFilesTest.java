package kata.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.CheckResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
    @Test
    void writesFourReports(@TempDir Path folder) throws IOException {
        ReportFiles.prepare(folder);
        ReportFiles.write(SampleReports.mixed(), StudentExtras.NONE, folder);

        assertThat(Folders.children(folder))
                .map(file -> file.getFileName().toString())
                .containsExactly("junit.xml", "report.html", "report.json", "report.md");
        assertThat(Json.read(folder.resolve(ReportFiles.JSON), Report.class)).isEqualTo(SampleReports.mixed());
    }

    @Test
    void writesNoJsonUnlessTheOthersAreThere(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve(ReportFiles.JUNIT).resolve("in the way"));

        assertThatThrownBy(() -> ReportFiles.write(SampleReports.mixed(), StudentExtras.NONE, folder))
                .isInstanceOf(KataException.class);
        assertThat(folder.resolve(ReportFiles.JSON)).doesNotExist();
    }

    @Test
    void thePageShowsEveryOutcomeAndEachCauseOnce() {
        assertThat(HtmlReport.render(SampleReports.mixed(), StudentExtras.NONE))
                .contains("<b>112.5</b> of 500", "Seed 7 · Sandbox: bubblewrap", "script-src 'none'")
                .contains("This score is partial.</b> 1 check could not run here. Skipped: no links.")
                .contains("you wrote   a\\n</samp>", "timed out", "The stage stopped.", "Bonus: About zero")
                .contains("<b>Tail.java:3</b>", "<b>B.java</b>", "No class Cp was found.", "not started")
                .containsOnlyOnce("readLine() drops them.")
                .doesNotContain("<script", "could not be read");
    }

    @Test
    void everyPageShowsAHiddenCheckByNameOnly() {
        Report report = SampleReports.mixed();

        assertThat(new String[] {
                    HtmlReport.render(report, StudentExtras.NONE),
                    MarkdownReport.render(report),
                    JunitReport.render(report)
                })
                .allSatisfy(page -> assertThat(page)
                        .contains("keeps a secret", CheckResult.HIDDEN)
                        .doesNotContain("secret input", "secret cause"));
    }

    @Test
    void thePageKeepsAStudentsTextAsText() {
        assertThat(HtmlReport.render(SampleReports.quoting(SampleReports.MARKUP + "\033\u202e"), StudentExtras.NONE))
                .contains("could not be read", "&lt;img", "\\x1b\\u202e")
                .doesNotContain("<img", "<script", "\033", "\u202e");
    }
}
