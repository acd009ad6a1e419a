package kata.app.lms.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.app.files.ZipWriter;
import kata.app.lms.Feedback;
import kata.app.report.LineNote;
import kata.app.report.ReportFiles;
import kata.app.report.TerminalReport;
import kata.engine.io.Printable;
import kata.engine.show.Style;
import kata.engine.sources.SourceFile;

/** Canvas gives a file back under the name of the student's own upload, so it must be of that upload's type. */
final class CanvasFeedback {
    private CanvasFeedback() {}

    static Map<String, byte[]> of(Feedback feedback) {
        for (String upload : feedback.uploads()) {
            for (CanvasName name : CanvasName.readings(upload)) {
                if (feedback.student().keys().contains(name.userId())
                        && name.file().matches("(?is).*\\.(zip|jar|java|txt)")) {
                    return Map.of(
                            entryName(upload, name),
                            name.file().matches("(?is).*\\.(zip|jar)")
                                    ? ZipWriter.inMemory(Map.of(
                                            ReportFiles.HTML, feedback.page().getBytes(UTF_8)))
                                    : commented(feedback, name).getBytes(UTF_8));
                }
            }
        }
        return Map.of();
    }

    /** Canvas takes the first two numbers for the user and the attachment, and ignores a name whose last part starts with "link". */
    private static String entryName(String upload, CanvasName name) {
        List<String> fields = List.of(upload.split("_"));
        boolean readRightly = name.name().equals("anon")
                || fields.stream()
                        .filter(field -> field.matches("\\d+"))
                        .limit(2)
                        .toList()
                        .equals(List.of(name.userId(), name.attachment().toString()));
        String owner = readRightly
                ? upload.substring(0, upload.length() - name.file().length())
                : "student_" + name.userId() + "_" + name.attachment() + "_";
        boolean plain = name.file().matches("[\\p{L}\\p{N} _.()-]{1,100}")
                && !fields.get(fields.size() - 1).startsWith("link");
        return owner
                + (plain
                        ? name.file()
                        : "feedback" + name.file().substring(name.file().lastIndexOf('.')));
    }

    /** The report as comments, and below it that source with a comment under each line that has a note. */
    private static String commented(Feedback feedback, CanvasName name) {
        StringBuilder text = new StringBuilder();
        Stream.of(
                        feedback.extras().account().stream(),
                        feedback.extras().comments().stream().map(comment -> "From your instructor: " + comment),
                        Stream.of(""),
                        new TerminalReport(Style.PLAIN)
                                .render(feedback.report())
                                .lines())
                .flatMap(lines -> lines)
                .forEach(line -> text.append(comment(line)));
        List<SourceFile> sources = feedback.extras().sources();
        sources.stream()
                .filter(file -> sources.size() == 1 || file.path().equals(name.file()))
                .findFirst()
                .ifPresent(file -> {
                    Map<Integer, List<LineNote>> notes = LineNote.on(file, feedback.report());
                    List<String> lines = file.text().lines().toList();
                    text.append('\n');
                    for (int number = 1; number <= lines.size(); number++) {
                        text.append(lines.get(number - 1)).append('\n');
                        notes.getOrDefault(number, List.of())
                                .forEach(note -> text.append(comment("^ " + note.label() + ": " + note.text())));
                    }
                });
        return text.toString();
    }

    /** Java reads a backslash and a u as an escape even in a comment, where it could end the line. */
    private static String comment(String line) {
        return ("// " + Printable.line(line).replace("\\u", "\\ u")).stripTrailing() + "\n";
    }
}
