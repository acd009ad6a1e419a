package kata.app.hosted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.UUID;
import kata.app.console.Console;
import kata.app.grading.Report;
import kata.app.report.MarkdownReport;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.KataException;
import kata.engine.judge.LabResult;

/** Speaks to GitHub Actions when kata runs there. Elsewhere it only prints. */
public final class GitHubActions {
    private static final int LARGEST_SUMMARY = 1_000_000;
    private static final int MOST_ANNOTATIONS = 10;

    private final Map<String, String> env;

    public GitHubActions(Map<String, String> env) {
        this.env = env;
    }

    public static GitHubActions fromEnvironment() {
        return new GitHubActions(System.getenv());
    }

    private boolean isOn() {
        return "true".equals(env.get("GITHUB_ACTIONS"));
    }

    /** Prints text that may hold a student's words. The runner obeys no command until it sees the random token again. */
    public void print(String text) {
        String token = UUID.randomUUID().toString();
        Console.print(isOn() ? "::stop-commands::" + token + "\n" + text + "\n::" + token + "::" : text);
    }

    /** Marks compile errors in the student's files, and writes the step summary. */
    public void publish(Report report) {
        if (!isOn()) {
            return;
        }
        report.labs().stream()
                .flatMap(lab -> lab.errors().stream().map(error -> annotation(lab, error)))
                .limit(MOST_ANNOTATIONS)
                .forEach(Console::print);
        String summary = env.getOrDefault("GITHUB_STEP_SUMMARY", "");
        if (!summary.isEmpty()) {
            Path file = Path.of(summary);
            // The limit is on the whole step, and a summary past it is dropped.
            int room = (int) Math.max(4096, LARGEST_SUMMARY - file.toFile().length());
            try {
                Files.writeString(
                        file,
                        MarkdownReport.render(report, room),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw KataException.cannot("write the step summary", file, e);
            }
        }
    }

    private static String annotation(LabResult lab, CompileError error) {
        return "::error file=" + property(error.file()) + (error.line() > 0 ? ",line=" + error.line() : "") + ",title="
                + property(lab.id() + " does not compile") + "::"
                + data(error.cause().isEmpty() ? error.message() : error.cause() + "\njavac says: " + error.message());
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
