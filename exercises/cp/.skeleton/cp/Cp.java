package cp;

import java.io.IOException;

/** Copies files. The handout, exercises/cp/README.md, takes you through it stage by stage. */
public class Cp {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 copies the file args[0] to a new file args[1].
        System.err.println("cp: not written yet");
        System.exit(1);
    }
}
