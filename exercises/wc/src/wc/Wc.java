package wc;

import java.io.IOException;

/** Counts lines, words and bytes. The handout, exercises/wc/README.md, takes you through it stage by stage. */
public class Wc {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 counts the file args[0].
        System.err.println("wc: not written yet");
        System.exit(1);
    }
}
