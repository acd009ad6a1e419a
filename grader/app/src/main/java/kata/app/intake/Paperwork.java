package kata.app.intake;

import java.util.Set;
import java.util.regex.Pattern;
import kata.app.intake.archive.Item;
import kata.engine.io.Printable;
import kata.engine.sources.Sources;

/** What lies beside the students' work in a download, and is nobody's. */
public final class Paperwork {
    /** Any other file gets a row: one too many is noticed, and one too few is not. */
    private static final Pattern NAMES = Pattern.compile("(?is)(readme|licen[cs]e|index|roster|grades|notes|rubric"
            + "|instructions|manifest|makefile)([-_. ].*)?|.*\\.(csv|tsv|xlsx?|ods|md|json|ya?ml|toml|xml|log|sh)");

    private Paperwork() {}

    public static boolean is(Item item, Set<String> knownIds) {
        if (item instanceof Item.Escape || item.name().startsWith(".")) {
            return true;
        }
        return item instanceof Item.Data
                && !item.isArchive()
                && !Sources.isSourceName(item.name())
                && !knownIds.contains(item.stem())
                && NAMES.matcher(item.name()).matches();
    }

    public static String remarkOn(Item item) {
        return Printable.line(item.name(), 200) + " was passed over: "
                + (item instanceof Item.Escape ? "it leads out of the download." : "it is not a student's work.");
    }
}
