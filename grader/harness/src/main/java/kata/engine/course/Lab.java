package kata.engine.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.run.Library;

/** One lab as its lab.toml describes it. */
public record Lab(
        String id, Course course, String title, String mainClass, List<Library> libraries, List<LabStage> stages) {
    public static final String MANIFEST = "lab.toml";
    public static final int POINTS = 100;

    private static final int HINTS = 3;

    static Lab read(String id, Course course) {
        TomlNode manifest =
                TomlNode.read(course.folder().resolve(id).resolve(MANIFEST), "title", "main", "libraries", "stage");
        List<String> known = Stream.of(Library.values()).map(Library::id).toList();
        return new Lab(
                id,
                course,
                manifest.required("title").words(),
                manifest.required("main").matching("[A-Z]\\w*", "a class name without its package, such as Head"),
                manifest.items("libraries").stream()
                        .map(item -> Library.valueOf(item.oneOf(known).toUpperCase(Locale.ROOT)))
                        .toList(),
                readStages(manifest.required("stage")));
    }

    private static List<LabStage> readStages(TomlNode list) {
        List<LabStage> stages = new ArrayList<>();
        for (TomlNode node : list.items()) {
            LabStage stage = readStage(node.allowing("id", "title", "points", "bonus", "standard", "hints"));
            if (stages.stream().anyMatch(earlier -> earlier.id().equals(stage.id()))) {
                throw node.required("id").fault("Two stages have the id '" + stage.id() + "'.", "Rename one.");
            }
            if (!stage.bonus() && stages.stream().anyMatch(LabStage::bonus)) {
                throw node.fault("A core stage follows a bonus stage.", "Move the bonus stages to the end.");
            }
            stages.add(stage);
        }
        int points = stages.stream()
                .filter(stage -> !stage.bonus())
                .mapToInt(LabStage::points)
                .sum();
        if (points != POINTS) {
            throw list.fault(
                    "The core stages are worth " + points + " points.", "Change them to add up to " + POINTS + ".");
        }
        return List.copyOf(stages);
    }

    private static LabStage readStage(TomlNode node) {
        TomlNode hints = node.required("hints");
        if (hints.items().size() != HINTS) {
            throw hints.fault("A stage has three hints.", "Write a nudge, an approach, and nearly the code.");
        }
        return new LabStage(
                node.required("id").matching("[a-z0-9]+(-[a-z0-9]+){0,9}", "lower-case words joined by hyphens"),
                node.required("title").words(),
                (int) node.required("points").number(1, POINTS),
                node.flag("bonus"),
                node.flag("standard"),
                // The indentation of a hint that starts with code is part of it.
                hints.items().stream()
                        .map(hint -> hint.matching("(?s).*\\S.*", "some words").stripTrailing())
                        .toList());
    }

    public Path folder() {
        return course.folder().resolve(id);
    }

    public Path handout() {
        return folder().resolve("README.md");
    }

    public Path skeleton() {
        return folder().resolve(".skeleton");
    }

    /** Where a learner works. */
    public Path sources() {
        return folder().resolve("src");
    }

    public Path tests() {
        return folder().resolve("test");
    }

    public Path cases() {
        return folder().resolve("cases");
    }

    /** The name of the class that holds a learner's own tests. */
    public String ownTestClass() {
        return "My" + mainClass + "Test";
    }

    /** Changes with everything that can change a verdict. */
    public String fingerprint() {
        Fingerprint fingerprint =
                new Fingerprint().add(id + course.java().orElse(0)).add(SavedText.read(folder().resolve(MANIFEST)));
        Stream.of(skeleton(), cases(), tests())
                .flatMap(part -> Folders.filesEnding(part, "").stream())
                .filter(file -> file.getFileName().toString().matches("(?!My[A-Z]).*(?i:\\.java|\\.toml)"))
                .forEach(file ->
                        fingerprint.add(Folders.relative(folder(), file)).add(SavedText.read(file)));
        return fingerprint.hex();
    }

    public List<String> stageIds() {
        return stages.stream().map(LabStage::id).toList();
    }
}
