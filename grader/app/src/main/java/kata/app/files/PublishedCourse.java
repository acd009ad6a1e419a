package kata.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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
        files.put("exercises/" + Course.MANIFEST, manifest.getBytes(UTF_8));
        return files;
    }
}
