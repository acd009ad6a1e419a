package kata.app.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kata.app.grading.Submission;
import kata.app.intake.archive.DiskItems;
import kata.app.intake.archive.Item;
import kata.engine.io.KataException;
import kata.engine.sources.Sources;

/** One person's work: a folder, a zip or a single file. */
public final class SubmissionReader {
    private SubmissionReader() {}

    /**
     * Work that is damaged, past a limit or without sources gives an unreadable submission.
     *
     * @param shownAs what paths in messages start with
     * @throws KataException if nothing is at the path
     */
    public static Submission read(Path folderZipOrFile, String shownAs) {
        Path full = folderZipOrFile.toAbsolutePath().normalize();
        String name = String.valueOf(full.getNameCount() == 0 ? full : full.getFileName());
        Item item;
        try {
            item = DiskItems.item(folderZipOrFile.toRealPath(), name);
        } catch (IOException e) {
            throw KataException.cannot("read", folderZipOrFile, e);
        }
        if (item instanceof Item.Data && Sources.isSourceName(name)) {
            return new Submission(name, Sources.read(folderZipOrFile, shownAs));
        }
        WorkPart whole = WorkPart.whole(name, item);
        return Unpacker.read(name, List.of(whole), List.of(), whole.name().isEmpty() ? shownAs : "");
    }

    /** When a git checkout's last commit was made, by its own word. */
    public static Optional<Instant> commitTime(Path checkout) {
        return CommitTime.repositoryOf(DiskItems.item(checkout.toAbsolutePath().normalize(), ""))
                .flatMap(CommitTime::ofHead);
    }
}
