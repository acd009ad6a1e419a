package kata.engine.run;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kata.engine.os.FileSystemProbe;
import kata.engine.os.HostSystem;
import kata.engine.os.NotOnThisPlatform;
import kata.harness.data.Entry;
import kata.harness.data.Tree;

/** Refuses, with {@link NotOnThisPlatform}, a run in which a program that is right on Linux could fail here. */
public record Requirements(FileSystemProbe disk) {
    public static final Requirements HERE = new Requirements(FileSystemProbe.SCRATCH);

    private static final List<String> UNIX_ERRORS = List.of(
            "No such file or directory", "Not a directory", "Is a directory", "Permission denied", "File exists");

    public void check(Invocation call) {
        require(
                Stream.of(
                                call.args(),
                                call.env().values(),
                                call.files().entries().keySet())
                        .flatMap(Collection::stream)
                        .allMatch(HostSystem::canPass),
                "names beyond " + HostSystem.NATIVE + "; run kata in a UTF-8 locale");
        require(!call.namesDevice() || HostSystem.hasDeviceFiles(), "the special files in /dev");
        require(
                call.sink() != Invocation.StdoutTarget.FULL_DISK
                        || (HostSystem.hasDeviceFiles() && HostSystem.FULL_DISK.exists()),
                "the special files in /dev");
        check(call.files());
        require(
                disk.tellsApart("a", "A") || call.args().stream().noneMatch(word -> missesByCase(word, call.files())),
                "file names in which case matters");
        call.env().forEach((name, value) -> {
            require(
                    HostSystem.tellsVariablesApartByCase() || name.equals(name.toUpperCase(Locale.ROOT)),
                    "variables' names in which case matters");
            // A path in HOME is only opened; any other may be taken apart.
            require(
                    HostSystem.startsPathsWithSlash() || !value.startsWith("/") || name.equals("HOME"),
                    "absolute paths that start with /");
        });
    }

    /** For files that a program is given, or has to leave. */
    public void check(Tree files) {
        files.entries().forEach((path, entry) -> {
            require(disk.keepsName(path.substring(path.lastIndexOf('/') + 1)), "a file name that this system refuses");
            require(!(entry instanceof Entry.Link) || disk.hasSymbolicLinks(), "symbolic links");
            require(!(entry instanceof Entry.HardLink) || disk.hasHardLinks(), "hard links");
            if (entry instanceof Entry.File file) {
                require((file.mode() == null && file.executable() == null) || disk.hasModes(), "Unix file permissions");
                require(file.modified() == null || disk.keepsFractionOf(file.modified()), "finer file times");
                require(file.content().size() == file.content().storedSize() || disk.hasSparseFiles(), "sparse files");
            }
        });
        require(
                disk.tellsApart("a", "A") || staysDistinct(files, path -> path.toLowerCase(Locale.ROOT)),
                "file names in which case matters");
        require(
                disk.tellsApart("\u00e9", "e\u0301")
                        || staysDistinct(files, path -> Normalizer.normalize(path, Normalizer.Form.NFC)),
                "file names in which the Unicode form matters");
    }

    /** For a message that a program did not print: it may only have passed on the system's own words. */
    public void checkMessage(String expected) {
        boolean fromSystem = UNIX_ERRORS.stream()
                .anyMatch(
                        error -> expected.contains(error) || (expected.length() > 4 && error.endsWith(" " + expected)));
        require(!fromSystem || disk.wordsErrorsAsUnix(), "the error messages of a Unix system");
    }

    /** Whether a name or a pattern could find a file only where case is ignored. */
    private static boolean missesByCase(String word, Tree files) {
        return !word.startsWith("-")
                && Stream.of(word.split("\\P{L}+"))
                        .anyMatch(letters -> files.entries().keySet().stream()
                                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                                .anyMatch(name -> !name.contains(letters)
                                        && name.toLowerCase(Locale.ROOT).contains(letters.toLowerCase(Locale.ROOT))
                                        && (name.length() == letters.length() || word.matches("(?s).*[*?\\[.].*"))));
    }

    private static boolean staysDistinct(Tree files, UnaryOperator<String> fold) {
        return files.entries().keySet().stream().map(fold).distinct().count()
                == files.entries().size();
    }

    private static void require(boolean available, String what) {
        if (!available) {
            throw new NotOnThisPlatform("it needs " + what);
        }
    }
}
