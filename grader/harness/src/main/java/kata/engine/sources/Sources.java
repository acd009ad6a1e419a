package kata.engine.sources;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.course.Lab;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.SavedText;

/**
 * The Java sources of a submission. Nothing else in it is ever used: no POM, jar or class file.
 *
 * @param passedOver what was seen and not read, each with the reason; it is told when a main class is not found
 * @param ownTests the learner's own tests, which are judged only on request and never judge the program
 * @param lookalikes the paths of files that may hold the work in a form that is not read
 */
public record Sources(
        List<SourceFile> files, List<String> passedOver, List<SourceFile> ownTests, List<String> lookalikes) {
    public static final int LARGEST_FILE = 1 << 20;
    public static final int MOST_FILES = 2000;
    public static final int MOST_BYTES = 20 << 20;

    private static final int MOST_ENTRIES = 100_000;
    private static final int DEEPEST = 40;
    private static final Pattern SOURCE_NAME = Pattern.compile("(?s)[^.].*\\.java(\\.txt)?");
    private static final Pattern OWN_TEST = Pattern.compile("(?s)My[A-Z]\\w*Test(\\W.*)?");

    /** What stands beside {@code exercises} in a clone of a course, and is not the learner's work. */
    private static final Set<String> COURSE_FOLDERS = Set.of("solutions", "grader", "docs");

    public Sources(List<SourceFile> files, List<String> passedOver) {
        this(files, passedOver, List.of(), List.of());
    }

    /** Reads a folder or a single file. Links inside it are not followed: one could lead to the references. */
    public static Sources read(Path submission, String shownAs) {
        Walk walk = new Walk();
        try {
            walk.visit(submission.toRealPath(), shownAs, 0);
        } catch (IOException e) {
            throw KataException.cannot("read", submission, e);
        }
        return walk.isTooLarge()
                ? new Sources(
                        List.of(),
                        List.of("The submission was not read: it holds more than " + MOST_FILES + " sources, "
                                + (MOST_BYTES >> 20) + " MB of source or " + MOST_ENTRIES
                                + " files. Hand in only your own code."))
                : new Sources(
                        walk.files.stream()
                                .filter(file -> !isOwnTest(file.stem()))
                                .toList(),
                        List.copyOf(walk.passedOver),
                        walk.files.stream()
                                .filter(file -> isOwnTest(file.stem()))
                                .toList(),
                        List.copyOf(walk.lookalikes));
    }

    public static Sources read(Path submission) {
        return read(submission, "");
    }

    public static boolean isSourceName(String name) {
        return SOURCE_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    private static boolean isOwnTest(String name) {
        return OWN_TEST.matcher(name).matches();
    }

    public String fingerprint() {
        return fingerprint(path -> true);
    }

    /** Of the files at the chosen paths. */
    public String fingerprint(Predicate<String> chosen) {
        Fingerprint fingerprint = new Fingerprint();
        Stream.concat(files.stream(), ownTests.stream())
                .filter(file -> chosen.test(file.path()))
                .forEach(file -> fingerprint.add(file.path()).add(file.text() + (file.guessed() ? "?" : "")));
        passedOver.stream().filter(chosen).forEach(fingerprint::add);
        lookalikes.stream()
                .filter(chosen)
                .filter(path -> !SpoiledFile.isCompiled(path))
                .forEach(fingerprint::add);
        return fingerprint.hex();
    }

    private static final class Walk {
        final List<SourceFile> files = new ArrayList<>();
        final List<String> passedOver = new ArrayList<>();
        final List<String> lookalikes = new ArrayList<>();
        private boolean amongTests;
        private long bytes;
        private int entries;

        boolean isTooLarge() {
            return files.size() > MOST_FILES || bytes > MOST_BYTES || entries > MOST_ENTRIES;
        }

        void visit(Path path, String shown, int depth) throws IOException {
            entries++;
            String name = String.valueOf(path.getFileName());
            if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
                if (depth == 0 || (depth < DEEPEST && !isNotOwnWork(path, name))) {
                    boolean outer = amongTests;
                    amongTests |= depth > 0 && holdsTests(path, name);
                    try {
                        visitChildren(path, shown, depth);
                    } finally {
                        amongTests = outer;
                    }
                }
            } else if (isSourceName(name) && (!amongTests || isOwnTest(name))) {
                readSource(path, shown.isEmpty() ? name : shown);
            } else if (!amongTests && SpoiledFile.mayHoldWork(name)) {
                lookalikes.add(shown.isEmpty() ? name : shown);
            }
        }

        private void visitChildren(Path folder, String shown, int depth) throws IOException {
            for (Path child : Folders.children(folder)) {
                String childShown = (shown.isEmpty() ? "" : shown + "/") + child.getFileName();
                try {
                    if (!isTooLarge()) {
                        visit(child, childShown, depth + 1);
                    }
                } catch (IOException e) {
                    passOver(childShown, KataException.reason(e));
                }
            }
        }

        private void readSource(Path file, String shown) throws IOException {
            if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                passOver(shown, "it is a link or a special file");
            } else if (Files.size(file) > LARGEST_FILE) {
                passOver(shown, "it is larger than 1 MB");
            } else {
                byte[] content = Files.readAllBytes(file);
                bytes += content.length;
                files.add(new SourceFile(shown, SavedText.decode(content), SavedText.isGuessed(content)));
            }
        }

        private void passOver(String shown, String reason) {
            passedOver.add(Printable.line(shown, 200) + " was not read: " + reason + ".");
        }

        private static boolean holdsTests(Path folder, String name) {
            return name.equals("test")
                    && (Files.isDirectory(folder.resolveSibling("main"))
                            || Files.exists(folder.resolveSibling(Lab.MANIFEST)));
        }

        private static boolean isNotOwnWork(Path folder, String name) {
            return name.startsWith(".")
                    || name.equals("__MACOSX")
                    || name.equals("node_modules")
                    || (name.equals("target") && Files.exists(folder.resolveSibling("pom.xml")))
                    || (COURSE_FOLDERS.contains(name)
                            && Files.isDirectory(folder.resolveSibling("exercises"), NOFOLLOW_LINKS));
        }
    }
}
