package head;

import java.util.List;

/** What the user wants: this much of each of these files, where {@code -} is standard input. */
record Request(List<String> files, Amount amount, Formats formats) {
    boolean needsHeaders() {
        return files.size() > 1;
    }
}
