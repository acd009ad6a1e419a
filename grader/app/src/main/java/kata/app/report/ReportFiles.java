package kata.app.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.engine.io.Folders;
import kata.engine.io.KataException;

/** Writes one submission's reports into a folder. */
public final class ReportFiles {
    public static final String JSON = "report.json";
    public static final String HTML = "report.html";
    public static final String MARKDOWN = "report.md";
    public static final String JUNIT = "junit.xml";

    private ReportFiles() {}

    /** Makes the folder ahead of the grading, so that a bad path costs no time. */
    public static void prepare(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw KataException.cannot("write to", folder, e);
        }
    }

    /** The JSON comes last, so a run that is killed never leaves a new one without the others. */
    public static void write(Report report, StudentExtras extras, Path folder) {
        Folders.write(folder.resolve(HTML), page(report, extras));
        Folders.write(folder.resolve(MARKDOWN), markdown(report, extras));
        Folders.write(folder.resolve(JUNIT), JunitReport.render(report));
        Folders.write(folder.resolve(JSON), Json.write(report));
    }

    public static String page(Report report, StudentExtras extras) {
        return HtmlReport.render(report, extras);
    }

    public static String markdown(Report report, StudentExtras extras) {
        return MarkdownReport.render(report)
                + (extras.account().isEmpty()
                        ? ""
                        : Stream.concat(
                                        extras.account().stream(),
                                        extras.comments().stream().map(comment -> "From your instructor: " + comment))
                                .map(sentence -> "- " + Markdown.prose(Wording.sentence(sentence)) + "\n")
                                .collect(joining("", "\n## Your grade\n\n", "")));
    }
}
