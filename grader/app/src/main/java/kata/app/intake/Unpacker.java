package kata.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.grading.Submission;
import kata.app.intake.archive.Archive;
import kata.app.intake.archive.Item;
import kata.app.intake.archive.UnpackLimits;
import kata.app.intake.archive.WorkRefused;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SourcePlace;
import kata.engine.sources.Sources;
import kata.engine.sources.SpoiledFile;

/** Copies what matters of one student's work to a scratch folder, where {@link Sources} applies its own rules. */
public final class Unpacker {
    /** Sources looks at whether these exist, not at what they hold. */
    private static final Set<String> LANDMARKS = Set.of("pom.xml", Lab.MANIFEST);

    private static final Set<String> LIBRARY_FOLDERS = Set.of("lib", "libs", "wrapper");
    private static final int MOST_LOOKALIKES = 300;
    private static final String PROBE = "Probe.java";

    /** In bytes. With the scratch folder's own path, this stays under the 1,024 of macOS. */
    private static final int LONGEST_PATH = 800;

    /** A folder of the copy, and how many zips it is in. */
    private record Place(Path folder, SafeNames names, int nesting) {}

    private record Waiting(Item.Data zip, Place place) {}

    private final Path scratch;
    private final Path top;
    private final String shownAs;
    private final UnpackLimits limits = new UnpackLimits();
    private final OtherFiles otherFiles = new OtherFiles();
    private final List<String> notes;
    private final List<Archive> archives = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private int zipsCopied;
    private int lookalikes;

    private Unpacker(Path scratch, String shownAs, List<String> notes) {
        this.scratch = scratch;
        this.top = scratch.resolve("work");
        this.shownAs = shownAs;
        this.notes = new ArrayList<>(notes);
    }

    /**
     * Reads one student's work.
     *
     * @param notes what is already known to be left out */
    public static Submission read(String name, List<WorkPart> parts, List<String> notes, String shownAs) {
        Unpacker unpacker = new Unpacker(Folders.temporary(), shownAs, notes);
        try {
            return unpacker.submission(name, unpacker.unpack(parts));
        } catch (WorkRefused e) {
            return Submission.unreadable(name, String.valueOf(e.getMessage()));
        } finally {
            unpacker.archives.forEach(Archive::close);
            Folders.discard(unpacker.scratch);
        }
    }

    private Submission submission(String name, Sources sources) {
        List<String> passedOver =
                Stream.concat(sources.passedOver().stream(), notes.stream()).toList();
        return sources.files().isEmpty()
                ? Submission.unreadable(
                        name,
                        otherFiles.explain(Stream.concat(passedOver.stream(), links.stream())
                                .toList()))
                : new Submission(
                        name, new Sources(sources.files(), passedOver, sources.ownTests(), sources.lookalikes()));
    }

    private Sources unpack(List<WorkPart> parts) {
        Place place = makeFolder(top, 0);
        for (WorkPart part : parts) {
            if (!part.superseded()) {
                add(part, place);
            }
        }
        openAllWaiting();
        addEarlier(parts.stream().filter(WorkPart::superseded).toList(), place);
        return Sources.read(top, shownAs);
    }

    private void add(WorkPart part, Place place) {
        if (part.name().isEmpty()) {
            pour(part.item(), place);
        } else {
            copy(part.name(), part.item(), place);
        }
    }

    /** An earlier upload only fills gaps, so what is wrong with it is no fault of the work. */
    private void addEarlier(List<WorkPart> parts, Place place) {
        int known = notes.size();
        try {
            if (!parts.isEmpty()) {
                Place earlier = makeFolder(top.resolve(place.names().takeFile(SourcePlace.EARLIER_UPLOAD)), 0);
                parts.forEach(part -> add(part, earlier));
                openAllWaiting();
            }
        } catch (WorkRefused e) {
            Folders.discard(top.resolve(SourcePlace.EARLIER_UPLOAD));
        }
        notes.subList(known, notes.size()).clear();
    }

    private void openAllWaiting() {
        while (!waiting.isEmpty()) {
            openWaitingZips();
        }
    }

    /** A zip is opened only if a source in its place would count, so one in a build folder does no harm. */
    private void openWaitingZips() {
        List<Waiting> zips = waiting.stream()
                .sorted(Comparator.comparing(each -> each.zip().isJar()))
                .toList();
        waiting.clear();
        zips.forEach(zip -> Folders.write(zip.place().folder().resolve(PROBE), ""));
        Set<String> counted =
                Sources.read(top).files().stream().map(SourceFile::path).collect(toSet());
        for (Waiting zip : zips) {
            Path probe = zip.place().folder().resolve(PROBE);
            // A probe that does not count can stay: Sources passes over it, or finds the whole copy too large.
            if (counted.contains(Folders.relative(top, probe))) {
                Folders.discard(probe);
                open(zip);
            }
        }
    }

    /** Beside sources a jar is most often a library, which must not cost the work its place within the limits. */
    private void open(Waiting archive) {
        Path folder = archive.place().folder();
        if (!archive.zip().isJar() || !otherFiles.hasSource()) {
            pour(archive.zip(), archive.place());
        } else if (!LIBRARY_FOLDERS.contains(
                String.valueOf(requireNonNull(folder.getParent()).getFileName()))) {
            try {
                pour(archive.zip(), archive.place());
            } catch (WorkRefused e) {
                Folders.discard(folder);
                note(shown(folder), "it passes a limit");
            }
        }
    }

    /** Copies the content of a folder or a zip. */
    private void pour(Item container, Place place) {
        try {
            if (container instanceof Item.Directory folder) {
                if (!folder.escape().isEmpty()) {
                    throw WorkRefused.escape(folder.escape());
                }
                for (Item child : folder.children()) {
                    limits.countSeen();
                    copy(child.name(), child, place);
                }
            } else {
                Path copy = scratch.resolve(++zipsCopied + ".zip");
                Archive archive = limits.open((Item.Data) container, copy, place.nesting() + 1);
                archives.add(archive);
                pour(archive.root(container.name()), new Place(place.folder(), place.names(), place.nesting() + 1));
            }
        } catch (IOException e) {
            note(place.folder().equals(top) ? container.name() : shown(place.folder()), KataException.reason(e));
        }
    }

    private void copy(String name, Item item, Place place) {
        if (item instanceof Item.Escape) {
            throw WorkRefused.escape(item.name());
        }
        if (item instanceof Item.Directory folder && !folder.escape().isEmpty()) {
            throw WorkRefused.escape(folder.escape());
        }
        if (name.equals(item.name()) && item.isHidden()) {
            return;
        }
        if (item instanceof Item.Data
                && !item.isArchive()
                && !Sources.isSourceName(name)
                && !LANDMARKS.contains(name)) {
            otherFiles.add(name);
            // Sources goes by the name alone. Class files come by the thousand, and must not crowd out the rest.
            if (SpoiledFile.mayHoldWork(name)
                    && ++lookalikes <= (SpoiledFile.isCompiled(name) ? MOST_LOOKALIKES : 10 * MOST_LOOKALIKES)) {
                Folders.write(place.folder().resolve(place.names().takeFile(name)), "");
            }
            return;
        }
        Path target = place.folder().resolve(place.names().takeFile(name));
        if (Folders.relative(top, target).getBytes(UTF_8).length > LONGEST_PATH) {
            note(shown(target), "its path is too long");
        } else if (item instanceof Item.Directory) {
            pour(item, makeFolder(target, place.nesting()));
        } else if (item instanceof Item.Data data) {
            copyFile(name, data, target, place.nesting());
        } else {
            (name.matches("(?is).*\\.(java|zip)|src") ? notes : links)
                    .add(Printable.line(shown(target), 200) + " was not read: it is a link or a special file.");
        }
    }

    private void copyFile(String name, Item.Data data, Path target, int nesting) {
        if (data.isArchive()) {
            limits.countZip();
            waiting.add(new Waiting(data, makeFolder(target, nesting)));
            return;
        }
        limits.countWritten();
        if (LANDMARKS.contains(name)) {
            otherFiles.add(name);
            Folders.write(target, "");
            return;
        }
        try {
            limits.copy(data, target, Sources.LARGEST_FILE);
            otherFiles.addSource();
        } catch (IOException e) {
            Folders.discard(target);
            note(shown(target), KataException.reason(e));
        }
    }

    private Place makeFolder(Path folder, int nesting) {
        limits.countWritten();
        try {
            return new Place(Files.createDirectory(folder), new SafeNames(), nesting);
        } catch (IOException e) {
            throw KataException.cannot("write", folder, e);
        }
    }

    private String shown(Path path) {
        return (shownAs.isEmpty() ? "" : shownAs + "/") + Folders.relative(top, path);
    }

    private void note(String shown, String reason) {
        notes.add(Printable.line(shown, 200) + " was not read: " + Printable.line(reason, 200) + ".");
    }
}
