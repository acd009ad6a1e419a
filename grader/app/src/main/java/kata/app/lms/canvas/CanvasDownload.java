package kata.app.lms.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.Paperwork;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.engine.sources.Sources;

/** Canvas puts every student's files side by side, and says in each name whose it is. */
public final class CanvasDownload {
    private record Upload(CanvasName name, Item item) {}

    private CanvasDownload() {}

    /** Takes the items that Canvas named out of the list; none if the download is not from Canvas. */
    public static List<StudentWork> take(DownloadLevel level) {
        List<Item> items = level.items();
        Set<String> knownIds = level.knownIds();
        Set<String> certain = new HashSet<>();
        items.stream()
                .map(item -> CanvasName.readings(item.name()))
                .filter(readings -> readings.size() == 1)
                .forEach(readings -> certain.add(readings.get(0).owner()));
        Map<String, List<Upload>> byOwner = new LinkedHashMap<>();
        List<Item> others = new ArrayList<>();
        for (Item item : items) {
            List<CanvasName> readings = CanvasName.readings(item.name());
            if (readings.isEmpty()) {
                others.add(item);
            } else {
                readings = preferring(readings, name -> knownIds.contains(name.userId()));
                CanvasName name = likeliest(preferring(readings, reading -> certain.contains(reading.owner())));
                byOwner.computeIfAbsent(name.owner(), owner -> new ArrayList<>())
                        .add(new Upload(name, item));
            }
        }
        if (!isCanvas(List.copyOf(byOwner.values()), others, knownIds)) {
            return List.of();
        }
        items.clear();
        items.addAll(others);
        return byOwner.values().stream().map(CanvasDownload::workOf).toList();
    }

    private static List<CanvasName> preferring(List<CanvasName> readings, Predicate<CanvasName> better) {
        return readings.stream().anyMatch(better)
                ? readings.stream().filter(better).toList()
                : readings;
    }

    /** In {@code team_1_4711_9001_Head.java}, a short number before two long ones belongs to the name. */
    private static CanvasName likeliest(List<CanvasName> readings) {
        return preferring(
                        readings,
                        name -> name.userId().length() > 2
                                && name.attachment().toString().length() > 2)
                .get(0);
    }

    /** Names such as {@code cs_101_2026_ada.zip} fit the pattern by chance, and must not become one student. */
    private static boolean isCanvas(List<List<Upload>> owners, List<Item> others, Set<String> knownIds) {
        List<Upload> all = owners.stream().flatMap(List::stream).toList();
        if (all.stream().anyMatch(upload -> knownIds.contains(upload.name().userId()))) {
            return true;
        }
        long plain =
                others.stream().filter(item -> !Paperwork.is(item, knownIds)).count();
        List<CanvasName> zips = all.stream()
                .filter(upload -> upload.item().isArchive())
                .map(Upload::name)
                .toList();
        boolean sharesAttachment = zips.stream()
                        .map(name -> name.owner() + "_" + name.attachment())
                        .distinct()
                        .count()
                < zips.size();
        boolean oneHasAll = owners.size() == 1
                && zips.stream().map(CanvasName::original).distinct().count() > 2;
        return all.size() >= plain
                && all.stream().anyMatch(upload -> upload.item() instanceof Item.Data)
                && !sharesAttachment
                && !oneHasAll;
    }

    private static StudentWork workOf(List<Upload> uploads) {
        List<WorkPart> parts = uploads.stream()
                .sorted(Comparator.comparing((Upload upload) -> upload.name().attachment())
                        .reversed())
                .map(upload -> new WorkPart(upload.name().file(), upload.item(), isResubmitted(upload, uploads)))
                .toList();
        CanvasName owner = uploads.get(0).name();
        boolean late = uploads.stream().anyMatch(upload -> upload.name().late());
        String id = SafeNames.id(owner.name(), "_" + owner.userId());
        return new StudentWork(
                new Student(id, owner.name(), List.of(owner.userId()), null, late), WorkPart.of(parts), List.of());
    }

    /** Canvas renames the second lab.zip to lab-1.zip. Without a lab.zip, a number is the student's own, unless it ends a class's name. */
    private static boolean isResubmitted(Upload upload, List<Upload> uploads) {
        List<CanvasName> versions = uploads.stream()
                .map(Upload::name)
                .filter(other -> other.original().equals(upload.name().original()))
                .toList();
        return versions.stream()
                .anyMatch(later -> later.attachment().compareTo(upload.name().attachment()) > 0
                        && (later.file().equals(upload.name().file())
                                || Sources.isSourceName(later.file())
                                || versions.stream().anyMatch(version -> !version.endsInNumber())));
    }
}
