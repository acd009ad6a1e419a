package kata.app.classroom;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.engine.io.KataException;

/** Joins the shards of one class. Nothing is written unless they all belong together. */
public final class ShardMerge {
    private final Map<Path, ClassRecord> parts = new LinkedHashMap<>();

    public ShardMerge(List<Path> named) {
        List<Path> unfinished = named.stream().filter(ClassFolder::isUnfinished).toList();
        List<Path> folders = unfinished.size() == named.size()
                ? named
                : named.stream().filter(folder -> !unfinished.contains(folder)).toList();
        Map<Integer, Path> byIndex = new HashMap<>();
        ClassRecord first = ClassRecord.read(folders.get(0));
        for (Path folder : folders) {
            ClassRecord part = ClassRecord.read(folder);
            first.mismatch(part).ifPresent(difference -> {
                throw new KataException(folders.get(0) + " and " + folder + " differ in their " + difference
                        + ". Grade every shard with the same kata.jar, course, options and download.");
            });
            Path twin = byIndex.put(part.shard().index(), folder);
            if (twin != null) {
                throw new KataException(
                        twin + " and " + folder + " are both shard " + part.shard() + ". Name each shard once.");
            }
            parts.put(folder, part);
        }
        int count = first.shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .limit(20)
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            throw new KataException(
                    "Missing: shard " + String.join(", ", missing)
                            + (unfinished.isEmpty()
                                    ? ". Grade each with kata class --shard, and name its folder too."
                                    : ". The run in " + unfinished.get(0)
                                            + " has not finished. Run kata class --shard for each again: it goes on where it stopped."));
        }
        // Every shard is there, so such a folder was named by mistake.
        unfinished.forEach(ClassRecord::read);
    }

    /** What the shards are together. */
    public ClassRecord whole() {
        return parts.values()
                .iterator()
                .next()
                .whole(parts.values().stream()
                        .flatMap(part -> part.students().stream())
                        .sorted(Comparator.comparing(row -> row.student().id()))
                        .toList());
    }

    public void copyInto(ClassFolder folder) {
        parts.forEach((path, part) -> part.students().forEach(row -> folder.copyFrom(path, row.student())));
    }
}
