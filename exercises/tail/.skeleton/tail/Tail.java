package tail;

import java.io.IOException;

/** Prints the end of a file. The handout, exercises/tail/README.md, takes you through it stage by stage. */
public class Tail {
    public static void main(String[] args) throws IOException, InterruptedException {
        // TODO: replace these two lines. Stage 1 prints the last ten lines of the file args[0].
        System.err.println("tail: not written yet");
        System.exit(1);
    }
}
