package head;

import java.io.IOException;

/** Prints the start of a file. The handout, exercises/head/README.md, takes you through it stage by stage. */
public class Head {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 prints the first ten lines of the file that args[0] names.
        System.err.println("head: not written yet");
        System.exit(1);
    }
}
