package kata.app.learner;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SolutionStep;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.show.Style;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** A lab's reference, whole or as the step of one stage. */
public record SolutionScreens(Reference reference, Style style, String kata) {
    private static final int CONTEXT = 2;

    public String whole() {
        Lab lab = reference.lab();
        String code = mainFirst(reference.forReading().files().stream())
                .map(file ->
                        style.bold("// " + file.shown()) + "\n" + file.text().stripTrailing())
                .collect(joining("\n\n"));
        return reference.hasSteps()
                ? code + "\n\n"
                        + style.dim("// How it grew"
                                + (lab.stages().stream().anyMatch(LabStage::bonus) ? ", and the bonus stages" : "")
                                + ": " + kata + " solution " + lab.id() + " --stage 1")
                : code;
    }

    /** The step that a learner means by its number, counted from 1, or by its stage's id. */
    public SolutionStep find(String stage) {
        List<SolutionStep> steps = reference.steps();
        String lab = reference.lab().id();
        if (steps.isEmpty()) {
            throw new KataException(lab + " has no steps. Its whole reference: " + kata + " solution " + lab);
        }
        int index = stage.matches("[0-9]{1,9}")
                ? Integer.parseInt(stage) - 1
                : reference.lab().stageIds().indexOf(stage);
        if (index < 0 || index >= steps.size()) {
            throw new KataException(lab + " has no stage '" + Printable.line(stage, 60) + "'. Give a number from 1 to "
                    + steps.size() + ".");
        }
        return steps.get(index);
    }

    public String step(SolutionStep step) {
        Lab lab = reference.lab();
        int number = lab.stages().indexOf(step.stage()) + 1;
        String heading = lab.id() + ", " + (step.stage().bonus() ? "bonus stage " : "stage ") + number + ": "
                + step.stage().title();
        String changes = mainFirst(Stream.concat(step.after().files().stream(), step.before().files().stream()))
                .map(SourceFile::path)
                .distinct()
                .map(path -> difference(path, linesOf(step.before(), path), linesOf(step.after(), path)))
                .filter(difference -> !difference.isEmpty())
                .collect(joining("\n\n"));
        return style.bold(heading) + "\n\n"
                + Prose.indent(Prose.wrap(step.why().replaceAll("\\s+", " "), Prose.WIDTH - 2), 2) + "\n\n" + changes
                + "\n\n"
                + style.dim("Yours need not look like this. Put the idea into your own code, then: " + kata + " test "
                        + lab.id());
    }

    private Stream<SourceFile> mainFirst(Stream<SourceFile> files) {
        return files.sorted(
                Comparator.comparing(file -> !file.stem().equals(reference.lab().mainClass())));
    }

    private static List<String> linesOf(Sources sources, String path) {
        return sources.files().stream()
                .filter(file -> file.path().equals(path))
                .flatMap(file -> file.text().lines())
                .toList();
    }

    private String difference(String path, List<String> before, List<String> after) {
        return UnifiedDiffUtils.generateUnifiedDiff(
                        before.isEmpty() ? "/dev/null" : "a/" + path,
                        after.isEmpty() ? "/dev/null" : "b/" + path,
                        before,
                        DiffUtils.diff(before, after),
                        CONTEXT)
                .stream()
                .map(this::coloured)
                .collect(joining("\n"));
    }

    private String coloured(String line) {
        if (line.matches("(\\+\\+\\+|---) [ab/].*")) {
            return style.bold(line);
        }
        return line.startsWith("+")
                ? style.green(line)
                : line.startsWith("-") ? style.red(line) : line.startsWith("@@") ? style.dim(line) : line;
    }
}
