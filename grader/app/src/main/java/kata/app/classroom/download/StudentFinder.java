package kata.app.classroom.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import kata.app.intake.DownloadLevel;
import kata.app.intake.Paperwork;
import kata.app.intake.StudentWork;
import kata.app.intake.archive.Archive;
import kata.app.intake.archive.DiskItems;
import kata.app.intake.archive.Item;
import kata.app.intake.archive.UnpackLimits;
import kata.app.intake.archive.WorkRefused;
import kata.app.lms.LearningPlatform;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;

/** Finds the level of a download at which the students are, and keeps open the zips on the way there. */
final class StudentFinder implements AutoCloseable {
    static final int MOST_ENTRIES = 500_000;

    private static final int MOST_WRAPPERS = 20;

    private final Set<String> knownIds;
    private final List<String> remarks = new ArrayList<>();
    private final List<Archive> archives = new ArrayList<>();
    private final List<Path> copies = new ArrayList<>();
    private final UnpackLimits limits = new UnpackLimits();

    StudentFinder(Set<String> knownIds) {
        this.knownIds = knownIds;
    }

    List<StudentWork> workIn(Path submissions) {
        try {
            return workAt(rootOf(submissions), 0);
        } catch (IOException e) {
            throw KataException.cannot("read", submissions, e);
        }
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }

    private Item.Directory rootOf(Path submissions) throws IOException {
        Path real = submissions.toRealPath();
        Item item = DiskItems.item(real, String.valueOf(submissions.getFileName()));
        if (item instanceof Item.Directory folder) {
            return folder;
        }
        if (item instanceof Item.Unopenable
                || item.name().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new KataException(submissions + " is neither a folder nor a zip. Name the one that holds the class.");
        }
        try {
            return keep(Archive.open(real, MOST_ENTRIES)).root("");
        } catch (WorkRefused e) {
            throw new KataException(
                    submissions + " holds more than " + MOST_ENTRIES + " entries. Unpack it, and name the folder.", e);
        } catch (IOException e) {
            throw new KataException(
                    "Cannot read " + submissions + ": " + KataException.reason(e)
                            + ". Download it again, or name the folder or zip that holds the class.",
                    e);
        }
    }

    private List<StudentWork> workAt(Item.Directory folder, int depth) throws IOException {
        DownloadLevel level = DownloadLevel.of(folder.children(), knownIds, remarks);
        List<Item> items = level.items();
        List<StudentWork> found = new ArrayList<>();
        LearningPlatform.ALL.forEach(platform -> found.addAll(platform.takeWork(level)));
        List<Item> work =
                items.stream().filter(item -> !Paperwork.is(item, knownIds)).toList();
        if (found.isEmpty() && work.size() == 1 && depth < MOST_WRAPPERS) {
            Optional<Item.Directory> inner =
                    inside(work.get(0)).filter(only -> WrapperFolder.holdsClass(only, knownIds));
            if (inner.isPresent()) {
                items.stream()
                        .filter(item -> Paperwork.is(item, knownIds))
                        .forEach(item -> remarks.add(Paperwork.remarkOn(item)));
                return workAt(inner.get(), depth + 1);
            }
            if (work.get(0) instanceof Item.Directory only && couldHoldSeveral(only)) {
                remarks.add(Printable.line(only.name(), 200)
                        + " is read as one student's work. If it holds the class, name that folder itself.");
            }
        }
        found.addAll(PlainDownload.take(level));
        return found;
    }

    private static boolean couldHoldSeveral(Item.Directory folder) {
        return folder.glance().stream()
                        .filter(item -> !item.isHidden() && (item instanceof Item.Directory || item.isZip()))
                        .count()
                > 1;
    }

    private Optional<Item.Directory> inside(Item item) {
        if (item instanceof Item.Directory folder) {
            return Optional.of(folder);
        }
        if (!(item instanceof Item.Data zip) || !zip.isZip()) {
            return Optional.empty();
        }
        try {
            Archive archive = zip.content() instanceof DiskItems.OnDisk stored
                    ? Archive.open(stored.file(), MOST_ENTRIES)
                    : limits.open(zip, scratchFile(), archives.size());
            Item.Directory root = keep(archive).root(zip.unpackedName());
            // A zip with one plain folder or zip in it is how a single student hands in, so it keeps its name.
            return isClassBelow(root) ? Optional.of(root) : Optional.empty();
        } catch (IOException | WorkRefused e) {
            // It is then one student's zip, and their row gives the reason.
            return Optional.empty();
        }
    }

    private boolean isClassBelow(Item.Directory top) {
        Item.Directory level = top;
        for (int depth = 0; depth < MOST_WRAPPERS && WrapperFolder.holdsClass(level, knownIds); depth++) {
            List<Item> work = level.glance().stream()
                    .filter(item -> !item.isLitter() && !Paperwork.is(item, knownIds))
                    .toList();
            if (work.size() != 1 || WrapperFolder.isFromPlatform(level.glance(), knownIds)) {
                return true;
            }
            if (!(work.get(0) instanceof Item.Directory only)) {
                return false;
            }
            level = only;
        }
        return false;
    }

    private Path scratchFile() {
        Path folder = Folders.temporary();
        copies.add(folder);
        return folder.resolve("download.zip");
    }

    private Archive keep(Archive archive) {
        archives.add(archive);
        return archive;
    }

    @Override
    public void close() {
        archives.forEach(Archive::close);
        copies.forEach(Folders::discard);
    }
}
