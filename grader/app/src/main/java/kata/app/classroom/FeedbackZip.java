package kata.app.classroom;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Roster;
import kata.app.files.ZipWriter;
import kata.app.grading.Student;
import kata.app.lms.Feedback;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.MessageNames;

/** feedback.zip, in the layout that the download's platform takes back. It replaces the old one only once it is whole. */
final class FeedbackZip implements AutoCloseable {
    static final String FILE = "feedback.zip";

    private final Path file;
    private final Path draft;
    private final ZipWriter zip;
    private final Set<String> names = new HashSet<>();
    private final Set<LearningPlatform> platforms = new LinkedHashSet<>();
    private final List<Student> leftOut = new ArrayList<>();
    private final boolean fromPlatform;

    /** @param fromPlatform whether a platform will read it, which must not meet an entry that it would take for somebody else's */
    FeedbackZip(Path folder, boolean fromPlatform) throws IOException {
        this.file = folder.resolve(FILE);
        this.draft = folder.resolve("." + FILE + ".part");
        this.zip = new ZipWriter(new BufferedOutputStream(Files.newOutputStream(draft)));
        this.fromPlatform = fromPlatform;
    }

    void add(String platformName, Feedback feedback) throws IOException {
        Optional<LearningPlatform> platform = LearningPlatform.ALL.stream()
                .filter(each -> each.name().equals(platformName))
                .findFirst();
        platform.ifPresent(platforms::add);
        Map<String, byte[]> entries = platform.map(known -> known.feedback(feedback))
                .orElseGet(() -> fromPlatform
                        ? Map.of()
                        : feedback.inFolder(feedback.student().id()));
        if (entries.isEmpty() || !Collections.disjoint(names, entries.keySet())) {
            leftOut.add(feedback.student());
        } else {
            names.addAll(entries.keySet());
            zip.add(entries);
        }
    }

    /** Returns remarks for the instructor. */
    List<String> finish(Optional<Roster> roster) throws IOException {
        zip.close();
        Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        return Stream.concat(
                        platforms.stream()
                                .map(platform -> platform.feedbackAdvice(roster.filter(sheet -> sheet.isFrom(platform))
                                        .isPresent()))
                                .filter(advice -> !advice.isEmpty()),
                        leftOut.isEmpty()
                                ? Stream.empty()
                                : Stream.of("Not in " + FILE + ", as the platform could not deliver it for certain: "
                                        + MessageNames.students(leftOut) + ". Send each their report.html."))
                .toList();
    }

    @Override
    public void close() throws IOException {
        zip.close();
        Files.deleteIfExists(draft);
    }
}
