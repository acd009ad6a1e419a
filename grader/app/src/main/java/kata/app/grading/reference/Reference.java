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
                .orElseThrow(() -> new KataException("This copy of the course has no reference for " + lab.id() + " in "
                        + course.solutions().resolve(lab.id()).resolve("src") + ". Ask whoever runs the course."));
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
}
