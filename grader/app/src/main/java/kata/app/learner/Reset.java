package kata.app.learner;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;

/** Puts a lab's skeleton back. The learner's sources are moved aside, never deleted. */
public final class Reset {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    private Reset() {}

    /** Returns where the old sources are now; empty if there were none. */
    public static Optional<Path> toSkeleton(LearnerSession session, Lab lab) {
        if (!Files.isDirectory(lab.skeleton())) {
            throw new KataException(
                    lab.skeleton() + " is missing, so nothing was changed. Restore it with git, then try again.");
        }
        Optional<Path> backup = Files.exists(lab.sources()) ? Optional.of(freePlace(session, lab)) : Optional.empty();
        backup.ifPresent(place -> {
            try {
                Files.createDirectories(place.resolveSibling("."));
                moveContents(lab.sources(), place);
            } catch (IOException e) {
                throw new KataException(
                        "Cannot move your code to " + place + ": " + KataException.reason(e)
                                + ". What was moved is there. Close any program that has it open, then try again.",
                        e);
            }
        });
        Folders.copy(lab.skeleton(), lab.sources());
        return backup;
    }

    private static Path freePlace(LearnerSession session, Lab lab) {
        String name = lab.id() + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        return Stream.iterate(1, number -> number + 1)
                .map(number ->
                        session.stateFolder().resolve("backups").resolve(number == 1 ? name : name + "-" + number))
                .filter(place -> !Files.exists(place, NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** File by file: on Windows a folder cannot be moved while an editor watches it, or a shell stands in it. */
    private static void moveContents(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from, NOFOLLOW_LINKS)) {
            Files.move(from, to);
            return;
        }
        Files.createDirectory(to);
        for (Path child : Folders.children(from)) {
            moveContents(child, to.resolve(child.getFileName()));
        }
        // An empty folder that has to stay does no harm.
        from.toFile().delete();
    }
}
