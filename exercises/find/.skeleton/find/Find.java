package find;

import java.io.IOException;

/** Searches directory trees. The handout, exercises/find/README.md, takes you through it stage by stage. */
public class Find {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 looks in the directory args[0] for a file called args[1].
        System.err.println("find: not written yet");
        System.exit(1);
    }
}
