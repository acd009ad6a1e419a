package kata.app.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.app.intake.archive.Item;

/**
 * One folder of a download, while it is being shared out among students.
 *
 * @param items what nobody has taken yet
 * @param knownIds ids from the roster, which settle ambiguous names; may be empty
 * @param remarks takes sentences for the instructor
 * @param titles takes what the download calls the assignment
 */
public record DownloadLevel(List<Item> items, Set<String> knownIds, List<String> remarks, Set<String> titles) {
    public static DownloadLevel of(List<Item> children, Set<String> knownIds, List<String> remarks) {
        List<Item> items = new ArrayList<>(children);
        items.removeIf(Item::isLitter);
        return new DownloadLevel(items, knownIds, remarks, new HashSet<>());
    }
}
