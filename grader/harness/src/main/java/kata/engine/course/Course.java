package kata.engine.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;

/** A folder of labs. Each lab is read when it is first asked for. */
public final class Course {
    public static final String MANIFEST = "course.toml";
    public static final String LAB_NAME = "[a-z][a-z0-9]{0,30}";

    private final Path folder;
    private final String title;
    private final List<String> labIds;
    private final List<String> counted;
    private final Policy policy;
    private final OptionalInt java;
    private final List<Assignment> assignments;
    private final Map<String, Lab> labs = new ConcurrentHashMap<>();

    private Course(Path folder) {
        this.folder = folder;
        TomlNode manifest = TomlNode.read(
                folder.resolve(MANIFEST),
                Stream.concat(Stream.of("title", "labs", "counted", "java", "assignments"), Policy.KEYS.stream())
                        .toArray(String[]::new));
        title = manifest.required("title").words();
        labIds = distinct(manifest.required("labs"), item -> {
            String id = item.matching(LAB_NAME, "lower-case letters and digits");
            if (!Files.isRegularFile(folder.resolve(id).resolve(Lab.MANIFEST))) {
                throw item.fault("There is no " + id + "/" + Lab.MANIFEST + ".", "Add that lab, or drop its name.");
            }
            return id;
        });
        counted = manifest.optional("counted")
                .map(list -> distinct(list, item -> item.oneOf(labIds)))
                .orElse(labIds);
        policy = Policy.read(manifest, labIds);
        assignments = manifest.entries("assignments").entrySet().stream()
                .map(each -> Assignment.read(each.getKey(), each.getValue(), labIds, policy))
                .sorted(Comparator.comparing(Assignment::policy, Assignment.BY_DUE_DATE)
                        .thenComparing(Assignment::name))
                .toList();
        java = manifest.optional("java").stream()
                .mapToInt(level -> (int) level.number(8, 99))
                .findFirst();
    }

    /** Reads the course in a folder, or in that folder's {@code exercises}. */
    public static Course read(Path folder) {
        return new Course(at(folder)
                .orElseThrow(() -> new KataException(
                        "There is no " + MANIFEST + " in " + folder + ". Name the folder that holds the course.")));
    }

    /** The course that a folder belongs to: in it, in its {@code exercises}, or likewise further up. */
    public static Optional<Path> around(Path folder) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .flatMap(candidate -> at(candidate).stream())
                .findFirst();
    }

    /** The course in a folder, or in its {@code exercises}. */
    public static Optional<Path> at(Path folder) {
        return Stream.of(folder, folder.resolve("exercises"))
                .filter(candidate -> Files.isRegularFile(candidate.resolve(MANIFEST)))
                .findFirst();
    }

    static List<String> distinct(TomlNode list, Function<TomlNode, String> reader) {
        List<String> ids = new ArrayList<>();
        for (TomlNode item : list.items()) {
            String id = reader.apply(item);
            if (ids.contains(id)) {
                throw item.fault("'" + id + "' is listed twice.", "Drop one.");
            }
            ids.add(id);
        }
        return List.copyOf(ids);
    }

    public Path folder() {
        return folder;
    }

    /** Where the references are kept, if this copy of the course has them: beside its folder. */
    public Path solutions() {
        return solutionsBeside(folder);
    }

    public static Path solutionsBeside(Path folder) {
        return folder.toAbsolutePath().normalize().resolveSibling("solutions");
    }

    public String title() {
        return title;
    }

    /** In learning order. */
    public List<String> labIds() {
        return labIds;
    }

    /** The labs that are graded unless others are named. */
    public List<String> counted() {
        return counted;
    }

    /** The version of Java that programs are compiled for; without one, the JDK's own. */
    public OptionalInt java() {
        return java;
    }

    /** Whether some lab starts at a class of this name. A lab that cannot be read has none. */
    public boolean hasMainClass(String name) {
        return labIds.stream().anyMatch(id -> {
            try {
                return lab(id).mainClass().equalsIgnoreCase(name);
            } catch (KataException reportedWhenItIsGraded) {
                return false;
            }
        });
    }

    public Policy policy() {
        return policy;
    }

    /** In the order of their due dates. */
    public List<Assignment> assignments() {
        return assignments;
    }

    public Assignment assignment(String name) {
        List<String> names = assignments.stream().map(Assignment::name).toList();
        if (!names.contains(name)) {
            throw new KataException(
                    "There is no assignment '" + Printable.line(name, 60) + "'." + Spelling.suggestion(name, names)
                            + (names.isEmpty()
                                    ? " Add [assignments.NAME] to " + folder.resolve(MANIFEST)
                                            + ", or name your course with --course."
                                    : " The assignments are: " + String.join(", ", names) + "."));
        }
        return assignments.get(names.indexOf(name));
    }

    public Lab lab(String id) {
        requireLab(id);
        return labs.computeIfAbsent(id, name -> Lab.read(name, this));
    }

    public void requireLab(String id) {
        if (!labIds.contains(id)) {
            throw new KataException("There is no lab '" + Printable.line(id, 60) + "'."
                    + Spelling.suggestion(id, labIds) + " The labs are: " + String.join(", ", labIds) + ".");
        }
    }
}
