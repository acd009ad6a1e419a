package kata.app.author.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.app.author.LabRegistration;
import kata.app.files.PublishedCourse;
import kata.app.files.Template;
import kata.engine.course.CaseFiles;
import kata.engine.course.Course;
import kata.engine.course.Lab;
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
        edit(files, "docs/learners.md", manual -> forStudents(manual, course.lab(labs.get(0))));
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

    /** Without the parts that need the solutions, and with a lab that the students have in the examples. */
    private static String forStudents(String manual, Lab lab) {
        Map<String, String> examples = Map.of(
                "hello",
                lab.id(),
                "Hello",
                lab.mainClass(),
                "greets-the-world",
                CaseFiles.read(lab.cases(), lab).stream()
                        .filter(golden -> golden.stage().equals(lab.stageIds().get(0)))
                        .map(golden -> CaseFiles.idOf(golden.name()))
                        .findFirst()
                        .orElse("CHECK"));
        return Pattern.compile("hello|Hello|greets-the-world")
                .matcher(manual.replaceAll("(?s)<!-- not for students -->.*?<!-- end -->\\R*", ""))
                .replaceAll(example -> Matcher.quoteReplacement(examples.getOrDefault(example.group(), "")));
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
