package cat;

import java.io.IOException;

/** Joins files. The handout, exercises/cat/README.md, takes you through it stage by stage. */
public class Cat {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 prints each file that args names.
        System.err.println("cat: not written yet");
        System.exit(1);
    }
}
