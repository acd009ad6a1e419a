package kata.app.author;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kata.app.console.Console;
import kata.app.files.TomlText;
import kata.app.grading.CommandWords;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.CaseFiles;
import kata.engine.course.Course;
import kata.engine.course.GoldenCase;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.course.TomlNode;
import kata.engine.expect.Transcript;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.io.SavedText;
import kata.engine.run.CompletedRun;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;
import kata.engine.show.Style;
import kata.harness.data.Entry;
import org.jspecify.annotations.Nullable;

/**
 * One case file with its expectations taken from a tool. Only the cases that the tool fails are rewritten.
 *
 * @param difference the changes, for the author to review; empty if there are none
 * @param unrecorded why the other failing cases have to be written by hand
 */
public record CaseRecording(Path file, String text, String difference, List<String> unrecorded) {
    private static final int LARGEST_OUTPUT = 16 << 10;

    /**
     * Runs the cases of these stages through a tool.
     *
     * @param stages empty for all
     * @param command what is run; by default the GNU tool for a standard stage, and else the reference
     */
    public static List<CaseRecording> ofStages(Course course, Lab lab, List<String> stages, Optional<String> command) {
        stages.stream()
                .filter(stage -> !lab.stageIds().contains(stage))
                .findFirst()
                .ifPresent(stage -> {
                    throw new KataException(lab.id() + " has no stage '" + Printable.line(stage, 60)
                            + "'. Its stages are: " + String.join(", ", lab.stageIds()) + ".");
                });
        List<CaseRecording> recordings = new ArrayList<>();
        try (LabCompiler compiler =
                new LabCompiler(Reference.require(course, lab).sources())) {
            for (LabStage stage : lab.stages()) {
                Path file = lab.cases().resolve(stage.id() + ".toml");
                if ((stages.isEmpty() || stages.contains(stage.id())) && Files.exists(file)) {
                    Program tool = command.map(words -> CommandWords.program(lab.id(), words))
                            .orElseGet(() -> usualTool(lab, stage, compiler));
                    try (Runner runner = RunnerKind.WARM.open(tool)) {
                        recordings.add(of(lab, Path.of(Console.shown(file)), runner, Console.style()));
                    }
                }
            }
        }
        return recordings;
    }

    private static Program usualTool(Lab lab, LabStage stage, LabCompiler reference) {

        return stage.standard()
                ? RealTools.gnu(lab.id())
                        .orElseThrow(() -> new KataException("The stage '" + stage.id() + "' is standard, but GNU "
                                + lab.id() + " is not installed. Install it, or name a tool with --from."))
                : reference.build(lab).require("The reference");
    }

    private static CaseRecording of(Lab lab, Path file, Runner tool, Style style) {
        List<GoldenCase> cases = CaseFiles.readFile(file, lab);
        List<TomlNode> nodes = TomlNode.read(file, "case").items("case");
        List<String> lines = new ArrayList<>(SavedText.read(file).lines().toList());
        List<String> differences = new ArrayList<>();
        List<String> unrecorded = new ArrayList<>();
        // From the last case up, so that the line numbers of those above stay true.
        for (int i = cases.size() - 1; i >= 0; i--) {
            GoldenCase golden = cases.get(i);
            CompletedRun run = new CompletedRun(lab.id(), golden.call(), tool.run(golden.call()));
            if (golden.check(run).isEmpty()) {
                continue;
            }
            String place = file + ":" + nodes.get(i).line() + ": " + golden.name();
            String inputs = Transcript.table(Transcript.inputs(golden.call()));
            List<String> draft = new ArrayList<>(lines);
            Optional<CaseEdit> edit = isSmall(run.outcome())
                    ? Optional.of(CaseEdit.apply(draft, nodes.get(i), values(nodes.get(i), run)))
                    : Optional.empty();
            if (edit.isPresent() && passes(draft, file, lab, i, run)) {
                lines = draft;
                differences.add(
                        0,
                        style.bold(place) + "\n  $ " + Transcript.command(lab.id(), golden.call()) + "\n"
                                + (inputs.isEmpty() ? "" : Prose.indent(inputs, 2) + "\n")
                                + edit.get().render(style));
            } else {
                unrecorded.add(
                        0,
                        place + "\n  Not recorded: "
                                + (edit.isEmpty()
                                        ? "the run passed a limit, or printed over 16 KB."
                                        : "the case would still fail. Mend it by hand:\n"
                                                + Prose.indent(
                                                        Transcript.of(
                                                                run,
                                                                golden.check(run)
                                                                        .orElseThrow()),
                                                        4)));
            }
        }
        return new CaseRecording(file, String.join("\n", lines) + "\n", String.join("\n\n", differences), unrecorded);
    }

    private static boolean isSmall(Outcome outcome) {
        return !outcome.ending().isLimit()
                && outcome.stdout().size() <= LARGEST_OUTPUT
                && outcome.stderr().size() <= LARGEST_OUTPUT;
    }

    private static Map<String, String> values(TomlNode node, CompletedRun run) {
        Outcome outcome = run.outcome();
        Map<String, String> values = new LinkedHashMap<>();
        if (node.optional("stdout_has").isEmpty()) {
            values.put("stdout", outcome.stdout().isEmpty() ? "" : TomlText.text(outcome.stdout()));
        }
        values.put("status", outcome.status() == 0 ? "" : Integer.toString(outcome.status()));
        // A message's words are the learner's own, so they are recorded only where the default would not hold.
        boolean usual = (outcome.stderr().isEmpty() == (outcome.status() == 0))
                || node.optional("stderr_has").isPresent();
        if (!usual || node.optional("stderr").isPresent()) {
            values.put("stderr", TomlText.text(outcome.stderr()));
        }
        Map<String, Entry> given = run.call().files().entries();
        Map<String, Entry> written = new TreeMap<>(outcome.files().entries());
        written.entrySet()
                .removeIf(item -> given.containsKey(item.getKey())
                        && isAsGiven(item.getValue(), given.get(item.getKey()), given));
        if (written.values().stream()
                .noneMatch(entry ->
                        entry instanceof Entry.File file && file.content().size() > LARGEST_OUTPUT)) {
            values.put("writes", written.isEmpty() ? "" : TomlText.entries(written));
        }
        List<String> removed = given.keySet().stream()
                .filter(path -> !outcome.files().entries().containsKey(path))
                .toList();
        values.put("removes", removed.isEmpty() ? "" : TomlText.strings(removed));
        return values;
    }

    private static boolean isAsGiven(Entry now, @Nullable Entry before, Map<String, Entry> given) {
        Entry original = before instanceof Entry.HardLink link ? given.get(link.path()) : before;
        return (now instanceof Entry.File file && original instanceof Entry.File earlier)
                ? file.content().equals(earlier.content())
                : now.equals(original);
    }

    /** Reads the edited file back, so that nothing is offered that kata could not read or the tool would fail. */
    private static boolean passes(List<String> draft, Path file, Lab lab, int index, CompletedRun run) {
        Path folder = Folders.temporary();
        try {
            Path copy = folder.resolve(file.getFileName());
            Folders.write(copy, String.join("\n", draft) + "\n");
            return CaseFiles.readFile(copy, lab).get(index).check(run).isEmpty();
        } catch (KataException unreadable) {
            return false;
        } finally {
            Folders.discard(folder);
        }
    }

    public void save() {
        Folders.write(file, text);
    }
}
