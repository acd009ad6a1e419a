package kata.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.engine.course.Assignment;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;

/** The files of a course that may leave the instructor's hands. They are picked by name, so nothing else can slip in. */
public final class PublishedCourse {
    private PublishedCourse() {}

    /** By path from the top of a repository. The manifest has no grading policy: extensions name students. */
    public static Map<String, byte[]> of(Course course, List<String> labs) {
        Map<String, byte[]> files = new TreeMap<>();
        for (String id : labs) {
            Lab lab = course.lab(id);
            Stream.of(
                            List.of(lab.handout(), lab.folder().resolve(Lab.MANIFEST)),
                            Folders.filesEnding(lab.skeleton(), ""),
                            Folders.filesEnding(lab.cases(), ".toml"),
                            Folders.filesEnding(lab.tests(), ".java"))
                    .flatMap(List::stream)
                    .forEach(file -> files.put(
                            "exercises/" + id + "/" + Folders.relative(lab.folder(), file), Folders.read(file)));
        }
        List<String> counted = labs.stream().filter(course.counted()::contains).toList();
        String manifest = "format = 1\ntitle = " + TomlText.string(course.title()) + "\nlabs = "
                + TomlText.strings(labs) + "\n"
                + (course.java().isPresent() ? "java = " + course.java().getAsInt() + "\n" : "")
                + (counted.isEmpty() || counted.equals(labs) ? "" : "counted = " + TomlText.strings(counted) + "\n");
        String assignments = course.assignments().stream()
                .map(assignment -> published(assignment, labs))
                .collect(joining());
        files.put("exercises/" + Course.MANIFEST, (manifest + assignments).getBytes(UTF_8));
        return files;
    }

    /** An assignment is published once all its labs are. */
    private static String published(Assignment assignment, List<String> labs) {
        Instant due = assignment.policy().due();
        return !labs.containsAll(assignment.labs())
                ? ""
                : "\n[assignments." + assignment.name() + "]\ntitle = " + TomlText.string(assignment.title())
                        + "\nlabs = " + TomlText.strings(assignment.labs()) + "\n"
                        + (due == null
                                ? ""
                                : "due = "
                                        + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                                due.atOffset(assignment.policy().zone()))
                                        + "\n");
    }
}
