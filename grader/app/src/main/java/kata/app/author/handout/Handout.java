package kata.app.author.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kata.app.author.LabRegistration;
import kata.app.files.PublishedCourse;
import kata.app.files.Template;
import kata.engine.course.Course;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.io.KataException;

/** What a students' repository holds: the chosen labs, and the sources of the grader that tests them. */
final class Handout {
    private static final String KIT = "kata/kit/";

    static final String JAR = "kata.jar";

    private Handout() {}

    static Map<String, byte[]> files(Course course, List<String> labs, boolean withJar) {
        Map<String, byte[]> files = PublishedCourse.of(course, labs);
        new ClassPathFiles(Handout.class, KIT)
                .files()
                .forEach((name, content) -> files.put(name.substring(KIT.length()), content));
        edit(files, "pom.xml", pom -> pom.replaceFirst(" *<module>solutions</module>\\R", ""));
        edit(files, "exercises/pom.xml", pom -> LabRegistration.withSources(pom, listed -> labs));
        String table = labs.stream()
                .map(course::lab)
                .map(lab -> "| [" + lab.id() + "](exercises/" + lab.id() + "/README.md) | "
                        + lab.title().replace("|", "\\|") + " |")
                .collect(joining("\n"));
        files.put(
                "README.md",
                Template.fill(
                                Handout.class,
                                "README.md",
                                Map.of("title", course.title(), "first", labs.get(0), "labs", table, "jar", withJar))
                        .getBytes(UTF_8));
        if (withJar) {
            files.put(JAR, ownJar());
        }
        return files;
    }

    private static byte[] ownJar() {
        Path jar = ClassPathFiles.origin(Handout.class);
        if (Files.isDirectory(jar)) {
            throw new KataException("Only kata.jar can hand itself out. Run ./kata handout.");
        }
        return Folders.read(jar);
    }

    private static void edit(Map<String, byte[]> files, String name, UnaryOperator<String> change) {
        files.put(
                name,
                change.apply(new String(requireNonNull(files.get(name), name), UTF_8))
                        .getBytes(UTF_8));
    }
}
