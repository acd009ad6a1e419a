package kata.app.author.handout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.files.Json;
import kata.app.report.ReportFiles;
import kata.engine.course.Course;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.io.KataException;

/** Writes a handout into a folder, or brings an earlier one up to date. A learner's own files are never touched. */
public final class HandoutFolder {
    private static final int FORMAT = 1;
    private static final String MANIFEST = ".kata-handout.json";
    private static final Pattern SKELETON = Pattern.compile("(exercises/\\w+/)\\.skeleton/(.*)");
    private static final Pattern OWN_TEST = Pattern.compile("exercises/\\w+/test/(.*/)?My[A-Z]\\w*Test\\.java");

    /** @param files a fingerprint of each file as kata wrote it, by which later edits are known */
    record Manifest(int format, List<String> labs, Map<String, String> files) {}

    /**
     * What a run did.
     *
     * @param backedUp the course's files that somebody had changed, and where their versions are now
     */
    public record Summary(List<String> labs, int written, int removed, List<Path> backedUp) {}

    private final Path root;
    private final Manifest before;
    private final List<Path> backedUp = new ArrayList<>();
    private int written;

    public HandoutFolder(Path root) {
        this.root = root;
        this.before = readManifest();
    }

    private Manifest readManifest() {
        Path file = root.resolve(MANIFEST);
        if (!Files.exists(file)) {
            Stream.of("exercises", "solutions", "grader", "pom.xml")
                    .filter(name -> Files.exists(root.resolve(name)))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new KataException(root + " holds '" + name
                                + "', but is no handout. Name a new folder, or one that kata handout wrote.");
                    });
            return new Manifest(FORMAT, List.of(), Map.of());
        }
        try {
            Manifest manifest = Json.readWhole(file, Manifest.class);
            if (manifest.format() > FORMAT) {
                throw new KataException(file + " was written by a newer kata. Update kata.");
            }
            // The file comes from a student's repository, and its paths are deleted.
            if (manifest.files().keySet().stream()
                    .anyMatch(name -> name.matches("(?s)/.*|.*[\\\\:\0].*|(.*/)?\\.\\.(/.*)?"))) {
                throw new IOException("not a path in the handout");
            }
            return manifest;
        } catch (IOException e) {
            throw new KataException(file + " is damaged. Restore it with git, then try again.", e);
        }
    }

    /**
     * Writes what is missing or out of date.
     *
     * @param added labs on top of those that the folder has; with none, a new handout gets every lab
     * @param addJar a handout that has the jar keeps it, and gets the new one
     */
    public Summary write(Course course, List<String> added, boolean addJar) {
        Set<String> chosen = new HashSet<>(added.isEmpty() && before.labs().isEmpty() ? course.labIds() : added);
        chosen.addAll(before.labs());
        chosen.forEach(course::requireLab);
        List<String> labs = course.labIds().stream().filter(chosen::contains).toList();
        Map<String, byte[]> files =
                Handout.files(course, labs, addJar || before.files().containsKey(Handout.JAR));
        ReportFiles.prepare(root);
        if (before.labs().isEmpty()) {
            // From here on the folder is a handout, even if this run is cut short.
            Folders.write(root.resolve(MANIFEST), Json.write(new Manifest(FORMAT, labs, Map.of())));
        }
        layOutSkeletons(files);
        Map<String, String> fingerprints = new TreeMap<>();
        files.forEach((name, content) -> {
            if (!OWN_TEST.matcher(name).matches()) {
                put(name, content);
                fingerprints.put(name, fingerprint(content));
            } else if (!Files.exists(inside(name), NOFOLLOW_LINKS)) {
                put(name, content);
            }
        });
        root.resolve("kata").toFile().setExecutable(true, false);
        List<String> dropped = before.files().keySet().stream()
                .filter(name -> !files.containsKey(name) && !isLearners(name) && isAsWritten(name, name))
                .toList();
        dropped.forEach(name -> Folders.discard(inside(name)));
        Folders.write(root.resolve(MANIFEST), Json.write(new Manifest(FORMAT, labs, fingerprints)));
        return new Summary(labs, written, dropped.size(), List.copyOf(backedUp));
    }

    /** A source that still is the old skeleton holds nothing of the learner's, and must follow it to stay "not started". */
    private void layOutSkeletons(Map<String, byte[]> files) {
        Map<String, byte[]> sources = new TreeMap<>();
        files.forEach((name, content) -> {
            Matcher skeleton = SKELETON.matcher(name);
            if (skeleton.matches()) {
                String source = skeleton.group(1) + "src/" + skeleton.group(2);
                if (!Files.exists(inside(skeleton.group(1) + "src"), NOFOLLOW_LINKS) || isAsWritten(source, name)) {
                    sources.put(source, content);
                }
            }
        });
        sources.forEach(this::overwrite);
    }

    private static boolean isLearners(String name) {
        return name.matches("(?s)exercises/\\w+/src/.*")
                || OWN_TEST.matcher(name).matches();
    }

    private void put(String name, byte[] content) {
        Path file = inside(name);
        if (Files.isRegularFile(file, NOFOLLOW_LINKS) && !isAsWritten(name, name) && !holds(file, content)) {
            Path backup = Stream.iterate(1, number -> number + 1)
                    .map(number -> inside(".kata/backups/handout/" + name + "." + number))
                    .filter(Files::notExists)
                    .findFirst()
                    .orElseThrow();
            Folders.copy(file, backup);
            backedUp.add(backup);
        }
        overwrite(name, content);
    }

    private void overwrite(String name, byte[] content) {
        if (!holds(inside(name), content)) {
            Folders.write(inside(name), content);
            written++;
        }
    }

    private static boolean holds(Path file, byte[] content) {
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && fingerprint(Folders.read(file)).equals(fingerprint(content));
    }

    private boolean isAsWritten(String name, String recordedAs) {
        return Files.isRegularFile(inside(name), NOFOLLOW_LINKS)
                && fingerprint(Folders.read(inside(name))).equals(before.files().get(recordedAs));
    }

    /** Git may change line ends on the way to a student and back. */
    private static String fingerprint(byte[] content) {
        return new Fingerprint()
                .add(new String(content, ISO_8859_1).replace("\r\n", "\n"))
                .hex();
    }

    /** A student's repository could hold a link that leads into the instructor's files. */
    private Path inside(String name) {
        Path file = root.resolve(name);
        for (Path above = file.getParent(); above != null && !above.equals(root); above = above.getParent()) {
            if (Files.isSymbolicLink(above)) {
                throw new KataException(
                        above + " is a symbolic link, which kata does not write through. Put a folder in its place.");
            }
        }
        return file;
    }
}
