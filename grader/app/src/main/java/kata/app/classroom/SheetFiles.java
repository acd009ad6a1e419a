package kata.app.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.app.classroom.gradebook.Roster;
import kata.app.files.Json;
import kata.app.sheet.FilledSheet;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;

/** The filled-in roster in a result folder. One from an earlier run must not be there to be uploaded by mistake. */
public final class SheetFiles {
    private static final String RECORD = ".kata-sheet.json";
    private static final int FORMAT = 1;

    /** By its fingerprint, kata knows its own sheet from one that a person has put there or edited. */
    record WrittenSheet(int format, String fingerprint) {}

    private SheetFiles() {}

    /** Returns remarks on the sheets that it had to leave. */
    public static List<String> replace(Path folder, Optional<FilledSheet> sheet) {
        String earlier = lastWritten(folder);
        List<String> remarks = new ArrayList<>();
        for (String name : Roster.fileNames()) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file)
                    && sheet.filter(filled -> filled.fileName().equals(name)).isEmpty()) {
                if (fingerprint(name, Folders.read(file)).equals(earlier)) {
                    Folders.discard(file);
                } else {
                    remarks.add(
                            name
                                    + " in the result folder is not from this run, and kata cannot tell that it wrote it, so it stays. Its grades may be out of date.");
                }
            }
        }
        Folders.discard(folder.resolve(RECORD));
        sheet.ifPresent(filled -> {
            Folders.write(
                    folder.resolve(RECORD),
                    Json.write(new WrittenSheet(FORMAT, fingerprint(filled.fileName(), filled.content()))));
            Folders.write(folder.resolve(filled.fileName()), filled.content());
        });
        return remarks;
    }

    private static String lastWritten(Path folder) {
        try {
            return Json.readWhole(folder.resolve(RECORD), WrittenSheet.class).fingerprint();
        } catch (IOException absentOrDamaged) {
            return "";
        }
    }

    private static String fingerprint(String name, byte[] content) {
        return new Fingerprint().add(name).add(content).hex();
    }
}
