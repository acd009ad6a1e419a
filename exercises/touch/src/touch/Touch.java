package touch;

import java.io.IOException;

/** Creates files and sets their times. The handout, exercises/touch/README.md, takes you through it stage by stage. */
public class Touch {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 creates an empty file for each argument.
        System.err.println("touch: not written yet");
        System.exit(1);
    }
}
