package kata.app.learner;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import kata.app.console.Console;
import kata.app.files.Json;
import kata.app.grading.reference.Reference;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Prose;
import kata.engine.judge.LabResult;
import kata.engine.show.Style;
import org.jspecify.annotations.Nullable;

/** Hands out each stage's hints one at a time, and remembers how far it got. */
public final class Hints {
    private static final int FORMAT = 1;

    /** @param shown how many hints were given, by lab/stage */
    record HintsFile(int format, @Nullable Map<String, Integer> shown) {}

    private final LearnerSession session;
    private final Style style;
    private final Path file;

    public Hints(LearnerSession session, Style style) {
        this.session = session;
        this.style = style;
        this.file = session.stateFolder().resolve("hints.json");
    }

    /** Code that does not compile is taken to be at the stage where it last stood. */
    public String next(Lab lab, Optional<LabResult> result) {
        Optional<LabResult> judged =
                result.flatMap(now -> now.status() == LabResult.LabStatus.GRADED ? result : session.lastJudged(lab));
        if (judged.isPresent() && judged.get().current().isEmpty()) {
            return "Every stage of " + lab.id() + " passes, so there is nothing to hint at.";
        }
        int index = Math.max(
                0,
                judged.flatMap(LabResult::current)
                        .map(stage -> lab.stageIds().indexOf(stage.id()))
                        .orElse(0));
        LabStage stage = lab.stages().get(index);
        Map<String, Integer> shown = read();
        String key = lab.id() + "/" + stage.id();
        int number = Math.max(
                1, Math.min(shown.getOrDefault(key, 0) + 1, stage.hints().size()));
        shown.put(key, number);
        Folders.write(file, Json.write(new HintsFile(FORMAT, shown)));
        String heading = "Hint " + number + " of " + stage.hints().size() + " for " + lab.id() + ", "
                + (stage.bonus() ? "bonus stage" : "stage " + (index + 1)) + ": " + stage.title();
        String hint = stage.hints().get(number - 1);
        // Indented lines are code, and keep their shape.
        String body = hint.lines()
                .map(line -> line.startsWith(" ") ? line : Prose.wrap(line, Prose.WIDTH - 4))
                .collect(joining("\n"));
        return style.yellow(heading) + "\n\n" + Prose.indent(body, 2) + "\n\n"
                + style.dim(
                        number < stage.hints().size()
                                ? "Ask again for a stronger one."
                                : "That was the last one. " + afterTheLast(lab, index + 1));
    }

    private static String afterTheLast(Lab lab, int stage) {
        String solution = Console.kata() + " solution " + lab.id();
        return Reference.of(lab.course(), lab)
                .map(reference -> reference.hasSteps()
                        ? "This stage's step: " + solution + " --stage " + stage
                        : "The reference: " + solution)
                .orElse("Read the stage in " + Console.shown(lab.handout()) + " again, or show your instructor what "
                        + Console.kata() + " test " + lab.id() + " prints.");
    }

    private Map<String, Integer> read() {
        Map<String, Integer> shown = new TreeMap<>();
        try {
            HintsFile stored = Json.read(file, HintsFile.class);
            if (stored.format() > FORMAT) {
                throw new KataException(file + " was written by a newer kata. Update kata, or delete that file.");
            }
            shown.putAll(Objects.requireNonNullElse(stored.shown(), Map.of()));
            return shown;
        } catch (IOException absentOrDamaged) {
            return shown;
        }
    }
}
