package kata.app.intake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kata.engine.io.Printable;
import kata.engine.show.Prose;

/** Remembers what a submission holds besides sources, to say so if it has none. */
final class OtherFiles {
    private static final int MOST_NAMED = 5;

    private final List<String> named = new ArrayList<>();
    private final Set<String> advice = new LinkedHashSet<>();
    private int count;
    private boolean hasSource;

    void add(String name) {
        if (++count <= MOST_NAMED) {
            named.add(Printable.line(name, 80) + kindOf(name));
        }
    }

    void addSource() {
        hasSource = true;
    }

    /** @param notes what could not be read, which may well be the sources */
    String explain(List<String> notes) {
        List<String> sentences = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NAMED)));
        if (hasSource) {
            if (notes.isEmpty()) {
                sentences.add("The submission's only .java files are in folders that are not graded, such as test.");
            }
        } else if (count > 0) {
            String more = count > MOST_NAMED ? " and " + Prose.count(count - MOST_NAMED, "other file") : "";
            sentences.add("The submission holds no Java source, only " + String.join(", ", named) + more + ".");
        } else if (notes.isEmpty()) {
            sentences.add("The submission holds no Java source.");
        }
        sentences.addAll(advice);
        sentences.add("Hand in the .java files, as they are or in a zip.");
        return String.join(" ", sentences);
    }

    private String kindOf(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "pdf" -> " (a PDF)";
            case "doc", "docx", "odt", "rtf", "pages" -> " (a document)";
            case "png", "jpg", "jpeg", "heic" -> " (a picture)";
            case "html", "htm" -> " (a web page)";
            case "class" -> " (compiled code)";
            case "jar" -> unopened(" (a jar)");
            case "rar", "7z", "tar", "gz", "tgz", "bz2", "xz" -> unopened(" (an archive)");
            default -> "";
        };
    }

    private String unopened(String kind) {
        advice.add("Only .zip archives are opened.");
        return kind;
    }
}
