package kata.app.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.app.files.Json;
import kata.engine.io.KataException;

/** Joins the shards of one class. Nothing is written unless they all belong together. */
public final class ShardMerge {
    private final Map<Path, ClassRecord> parts = new LinkedHashMap<>();

    public ShardMerge(List<Path> folders) {
        Map<Integer, Path> byIndex = new HashMap<>();
        ClassRecord first = read(folders.get(0));
        for (Path folder : folders) {
            ClassRecord part = read(folder);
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
            throw new KataException("Missing: shard " + String.join(", ", missing)
                    + ". Grade each with kata class --shard, and name its folder too.");
        }
    }

    private static ClassRecord read(Path folder) {
        Path file = folder.resolve(ClassFolder.RECORD);
        if (!Files.exists(file)) {
            throw new KataException(
                    "There is no " + file + ". Name the --out folder of a kata class that ran to its end.");
        }
        try {
            JsonNode stored = Json.read(file, JsonNode.class);
            if (stored.path("format").asInt() > ClassRecord.FORMAT) {
                throw new KataException(file + " was written by a newer kata. Update kata.");
            }
            ClassRecord record = ClassRecord.read(stored);
            // An id becomes a path.
            if (record.students().stream().anyMatch(row -> row.student().id().matches("(?s)\\.{0,2}|.*[/\\\\\0].*"))) {
                throw new IOException("not an id");
            }
            return record;
        } catch (IOException e) {
            throw new KataException(file + " is damaged. Run kata class for that shard again.", e);
        }
    }

    public ClassRecord into(ClassFolder folder) {
        List<ClassRecord.StudentRow> rows = new ArrayList<>();
        parts.forEach((path, part) -> part.students().forEach(row -> {
            folder.copyFrom(path, row.student());
            rows.add(row);
        }));
        rows.sort(Comparator.comparing(row -> row.student().id()));
        return parts.values().iterator().next().whole(rows);
    }
}
