package kata.app.grading.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.Checks;
import kata.engine.sources.Sources;

/** A lab's reference solution, and its seeded bugs. */
public record Reference(Lab lab, Path folder) {
    /** Empty in a copy of the course that was handed out without solutions. */
    public static Optional<Reference> of(Course course, Lab lab) {
        Path folder = course.solutions().resolve(lab.id());
        return Files.isDirectory(folder.resolve("src")) ? Optional.of(new Reference(lab, folder)) : Optional.empty();
    }

    public static Reference require(Course course, Lab lab) {
        return of(course, lab)
                .orElseThrow(() -> new KataException(
                        Files.isDirectory(course.solutions())
                                ? "This copy of the course has no reference for " + lab.id() + " in "
                                        + course.solutions().resolve(lab.id()).resolve("src")
                                        + ". Ask whoever runs the course."
                                : "This copy of the course has no reference for " + lab.id()
                                        + ", nor for any lab. For help with the stage that you are at, ask for a hint: kata hint "
                                        + lab.id()));
    }

    public Sources sources() {
        return Sources.read(folder.resolve("src"), folder.resolve("src").toString());
    }

    /** The lab's checks, and the cases for what only the reference promises. */
    public Checks extend(Checks checks) {
        return checks.withCases(folder.resolve("cases"), false);
    }

    public Path bugFolder() {
        return folder.resolve("bugs");
    }

    public List<SeededBug> bugs() {
        Sources sources = sources();
        return Folders.filesEnding(bugFolder(), ".toml").stream()
                .map(file -> SeededBug.read(file, lab, sources))
                .toList();
    }

    /** Empty for a lab without steps. */
    public List<SolutionStep> steps() {
        return SolutionStep.read(lab, folder);
    }

    public boolean hasSteps() {
        return Files.exists(folder.resolve(SolutionStep.MANIFEST));
    }

    /** What a learner reads: the last core step, which leaves the bonus stages out. */
    public Sources forReading() {
        return steps().stream()
                .filter(step -> !step.stage().bonus())
                .map(SolutionStep::after)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> Sources.read(folder.resolve("src")));
    }
}
