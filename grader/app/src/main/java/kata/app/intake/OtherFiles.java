package kata.app.intake;

import java.util.ArrayList;
import java.util.List;
import kata.engine.io.Prose;
import kata.engine.sources.SpoiledFile;

/** Remembers what a submission holds besides sources, to say so if it has none. */
final class OtherFiles {
    private static final int MOST_NAMED = 5;

    private final List<String> named = new ArrayList<>();
    private int count;
    private boolean hasSource;
    private boolean hasOtherArchive;

    void add(String name) {
        if (++count <= MOST_NAMED) {
            named.add(SpoiledFile.described(name));
        }
        hasOtherArchive |= SpoiledFile.isArchive(name);
    }

    boolean hasSource() {
        return hasSource;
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
        if (hasOtherArchive) {
            sentences.add("Only zip, jar, tar, tar.gz and tar.bz2 archives are opened.");
        }
        sentences.add("Hand in the .java files, as they are or in a zip.");
        return String.join(" ", sentences);
    }
}
