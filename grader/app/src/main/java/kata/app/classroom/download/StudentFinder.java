package kata.app.classroom.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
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
    private static final long LARGEST_TAR = 4L << 30;

    private final Set<String> knownIds;
    private final Optional<IdPattern> idPattern;
    private final Set<String> titles = new TreeSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Archive> archives = new ArrayList<>();
    private final List<Path> copies = new ArrayList<>();
    private final UnpackLimits limits = new UnpackLimits();

    StudentFinder(Set<String> knownIds, Optional<IdPattern> idPattern) {
        this.knownIds = knownIds;
        this.idPattern = idPattern;
    }

    List<StudentWork> workIn(Path submissions) {
        try {
            return workAt(rootOf(submissions), 0);
        } catch (IOException e) {
            throw KataException.cannot("read", submissions, e);
        }
    }

    /** What the download calls the assignment; empty if it does not say. */
    String title() {
        return titles.size() == 1 ? titles.iterator().next() : "";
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
        if (item instanceof Item.Unopenable || item.isJar()) {
            throw new KataException(submissions + " is neither a folder nor a zip. Name the one that holds the class.");
        }
        try {
            return keep(openClass(real)).root("");
        } catch (WorkRefused e) {
            throw new KataException(
                    submissions + " holds more than " + MOST_ENTRIES + " entries, or is a tar of over "
                            + (LARGEST_TAR >> 30) + " GB. Unpack it, and name the folder.",
                    e);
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
        if (idPattern.isPresent()) {
            Optional<Item.Directory> wrapper =
                    depth < MOST_WRAPPERS ? wrapperAmong(items, idPattern.get()) : Optional.empty();
            if (wrapper.isPresent()) {
                return workAt(wrapper.get(), depth + 1);
            }
            found.addAll(idPattern.get().take(level));
        }
        LearningPlatform.ALL.forEach(
                platform -> platform.takeWork(level).forEach(work -> found.add(work.from(platform.name()))));
        titles.addAll(level.titles());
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

    /** The only folder, unless the pattern fits it and nothing in it. */
    private Optional<Item.Directory> wrapperAmong(List<Item> items, IdPattern pattern) {
        List<Item> work =
                items.stream().filter(item -> !Paperwork.is(item, knownIds)).toList();
        return (work.size() == 1 ? inside(work.get(0)) : Optional.<Item.Directory>empty())
                .filter(only ->
                        !pattern.fits(work.get(0)) || only.glance().stream().anyMatch(pattern::fits));
    }

    private static boolean couldHoldSeveral(Item.Directory folder) {
        return folder.glance().stream()
                        .filter(item -> !item.isHidden() && (item instanceof Item.Directory || item.isArchive()))
                        .count()
                > 1;
    }

    private Optional<Item.Directory> inside(Item item) {
        if (item instanceof Item.Directory folder) {
            return Optional.of(folder);
        }
        if (!(item instanceof Item.Data zip) || !zip.isArchive() || zip.isJar()) {
            return Optional.empty();
        }
        try {
            Archive archive = zip.content() instanceof DiskItems.OnDisk stored
                    ? openClass(stored.file())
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

    private static Archive openClass(Path file) throws IOException {
        AtomicLong unpacked = new AtomicLong();
        return Archive.open(file, MOST_ENTRIES, bytes -> {
            if (unpacked.addAndGet(bytes) > LARGEST_TAR) {
                throw WorkRefused.tooLarge("it unpacks to too much");
            }
        });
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
