package kata.app.author;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import kata.app.files.Template;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;

/** Writes a small lab that already passes {@code kata check}, for its author to grow. */
public final class NewLab {
    /** A lab's name becomes a folder beside these, a package, and a class that must not hide one that it uses. */
    private static final Set<String> TAKEN =
            Set.of("src", "target", "java", "kata", "string", "system", "exercises", "solutions");

    private NewLab() {}

    /** Starts a course in the folder if there is none. Returns the files that were written or changed. */
    public static List<Path> create(Path place, String id) {
        if (!id.matches(Course.LAB_NAME) || SourceVersion.isKeyword(id) || TAKEN.contains(id)) {
            throw new KataException(
                    "'" + Printable.line(id, 60)
                            + "' cannot name a lab. Use lower-case letters and digits, and no word that Java or the build has taken.");
        }
        Path exercises = Course.at(place).orElse(place.resolve("exercises"));
        Path manifest = exercises.resolve(Course.MANIFEST);
        if (Files.exists(manifest)) {
            Course.read(exercises);
        }
        Path lab = exercises.resolve(id);
        Path solutions = Course.solutionsBeside(exercises);
        Stream.of(lab, solutions.resolve(id)).filter(Files::exists).findFirst().ifPresent(folder -> {
            throw new KataException(folder + " exists already. Choose another name, or move that folder away.");
        });
        List<Path> files = writeFiles(id, lab, solutions.resolve(id));
        if (!Files.exists(manifest)) {
            Folders.write(manifest, "format = 1\ntitle = \"My course\"\n\n# In learning order.\nlabs = []\n");
        }
        LabRegistration.addToCourse(manifest, id);
        files.add(manifest);
        for (Path pom : List.of(exercises.resolve("pom.xml"), solutions.resolve("pom.xml"))) {
            if (Files.exists(pom)) {
                LabRegistration.addToPom(pom, id);
                files.add(pom);
            }
        }
        return files;
    }

    private static List<Path> writeFiles(String id, Path lab, Path solution) {
        String main = Character.toUpperCase(id.charAt(0)) + id.substring(1);
        String source = id + "/" + main + ".java";
        Map<Path, String> templates = new LinkedHashMap<>();
        templates.put(lab.resolve("README.md"), "README.md");
        templates.put(lab.resolve(Lab.MANIFEST), "lab.toml");
        templates.put(lab.resolve(".skeleton/" + source), "skeleton");
        templates.put(lab.resolve("src/" + source), "skeleton");
        templates.put(lab.resolve("cases/basics.toml"), "cases.toml");
        templates.put(lab.resolve("test/" + id + "/" + main + "Test.java"), "entry");
        templates.put(lab.resolve("test/" + id + "/" + main + "Properties.java"), "properties");
        templates.put(lab.resolve("test/" + id + "/My" + main + "Test.java"), "own-test");
        templates.put(solution.resolve("src/" + source), "reference");
        templates.put(solution.resolve("bugs/skips-the-first.toml"), "bug.toml");
        templates.forEach((file, template) ->
                Folders.write(file, Template.fill(NewLab.class, template, Map.of("lab", id, "Main", main))));
        return new ArrayList<>(templates.keySet());
    }
}
