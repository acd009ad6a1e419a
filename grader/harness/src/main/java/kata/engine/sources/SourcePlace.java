package kata.engine.sources;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a path tells about a file: that it is the work, or something that lies beside the work. */
public final class SourcePlace {
    /** The folder that takes what a platform says was handed in before something else. */
    public static final String EARLIER_UPLOAD = "earlier upload";

    private static final Set<String> BUILD_OUTPUT = Set.of("build", "target", "out", "bin", "classes", "dist");
    private static final Set<String> SIDE_WORDS = Set.of(
            "old",
            "older",
            "earlier",
            "previous",
            "backup",
            "backups",
            "bak",
            "orig",
            "archive",
            "trash",
            "unused",
            "copy",
            "copies",
            "kopie",
            "copie",
            "copia",
            "notes",
            "draft",
            "drafts",
            "scratch",
            "tmp",
            "temp",
            "example",
            "examples",
            "starter");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private SourcePlace() {}

    /** How many steps of the path, from that one on, speak of build output, a backup, notes or a copy. */
    public static long sideSteps(SourceFile file, int first) {
        return Stream.of(file.path().split("/"))
                .skip(first)
                .filter(step -> BUILD_OUTPUT.contains(step.toLowerCase(Locale.ROOT))
                        || BETWEEN_WORDS
                                .splitAsStream(step)
                                .anyMatch(word -> SIDE_WORDS.contains(word.toLowerCase(Locale.ROOT))))
                .count();
    }

    /** Where the course has a learner work on that lab. */
    public static boolean isOwnPlace(SourceFile file, String lab) {
        return ("/" + file.path()).contains("/" + lab + "/src/");
    }

    public static boolean isInFolder(SourceFile file, String name) {
        return ("/" + file.path()).toLowerCase(Locale.ROOT).contains("/" + name + "/");
    }

    public static boolean isSuperseded(SourceFile file) {
        return isInFolder(file, EARLIER_UPLOAD);
    }
}
