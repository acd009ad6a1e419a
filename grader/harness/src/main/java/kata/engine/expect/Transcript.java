package kata.engine.expect;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Step;
import kata.harness.data.Entry;
import kata.harness.data.Text;

/** Writes a failed run as a shell transcript: the command, its input, and what was wrong. */
public final class Transcript {
    private static final int MOST_FILES = 8;
    private static final int LONGEST_LABEL = 24;

    private Transcript() {}

    public static String command(String tool, Invocation call) {
        StringJoiner line = new StringJoiner(" ");
        if (!call.folder().isEmpty()) {
            line.add("cd " + Printable.word(call.folder()) + " &&");
        }
        new TreeMap<>(call.env()).forEach((name, value) -> line.add(name + "=" + Printable.word(value)));
        line.add(tool);
        call.args().forEach(arg -> line.add(Printable.line(Printable.word(arg), 100)));
        return line
                + switch (call.sink()) {
                    case PIPE -> "";
                    case CLOSED_PIPE -> " | true";
                    case FULL_DISK -> " > /dev/full";
                };
    }

    public static String of(CompletedRun run, Mismatch mismatch) {
        List<Mismatch.ScreenRow> rows = inputs(run.call());
        rows.addAll(mismatch.rows());
        Text stderr = run.outcome().stderr();
        if (!stderr.isEmpty() && rows.stream().noneMatch(row -> row.label().matches("stderr|thrown"))) {
            rows.add(new Mismatch.ScreenRow("stderr", Printable.text(stderr)));
        }
        return "$ " + command(run.tool(), run.call()) + "\n" + table(rows);
    }

    public static String table(List<Mismatch.ScreenRow> rows) {
        int width = rows.stream()
                .mapToInt(row -> row.label().length())
                .filter(length -> length <= LONGEST_LABEL)
                .reduce("you wrote".length(), Math::max);
        return rows.stream()
                .map(row -> row.label().isEmpty()
                        ? row.text()
                        : row.label()
                                + " ".repeat(Math.max(0, width - row.label().length()) + 3)
                                + row.text())
                .collect(joining("\n"));
    }

    public static List<Mismatch.ScreenRow> inputs(Invocation call) {
        List<Mismatch.ScreenRow> rows = new ArrayList<>();
        if (!call.locale().isEmpty()) {
            rows.add(new Mismatch.ScreenRow("locale", call.locale()));
        }
        Set<String> paths = call.files().entries().keySet();
        List<Map.Entry<String, Entry>> leaves = call.files().entries().entrySet().stream()
                .filter(item -> paths.stream().noneMatch(path -> path.startsWith(item.getKey() + "/")))
                .toList();
        leaves.stream()
                .limit(MOST_FILES)
                .forEach(item -> rows.add(new Mismatch.ScreenRow(
                        Printable.line(Printable.word(item.getKey()), 60), describe(item.getValue()))));
        if (leaves.size() > MOST_FILES) {
            rows.add(new Mismatch.ScreenRow("...", "and " + (leaves.size() - MOST_FILES) + " more"));
        }
        if (!call.stdin().isEmpty()) {
            rows.add(new Mismatch.ScreenRow("stdin", Printable.text(call.stdin())));
        }
        call.steps().forEach(step -> rows.add(new Mismatch.ScreenRow("then", describe(step))));
        return rows;
    }

    private static String describe(Entry entry) {
        if (!(entry instanceof Entry.File file)) {
            return "(" + FolderComparison.kindOf(entry) + ")";
        }
        return (file.content().isEmpty() ? "(empty)" : Printable.text(file.content()))
                + (Objects.equals(file.executable(), true) ? "  (executable)" : "")
                + (file.mode() == null ? "" : "  (mode " + Integer.toOctalString(file.mode()) + ")")
                + (file.modified() == null ? "" : "  (dated " + file.modified() + ")");
    }

    private static String describe(Step step) {
        if (step instanceof Step.Await await) {
            return "wait for the output " + Printable.text(await.output());
        }
        if (step instanceof Step.Send send) {
            return "type " + Printable.text(send.input());
        }
        if (step instanceof Step.Append append) {
            return "append to " + append.file() + ": " + Printable.text(append.text());
        }
        return step instanceof Step.Replace replace
                ? "truncate " + replace.file() + " and write: " + Printable.text(replace.text())
                : "stop the program";
    }
}
