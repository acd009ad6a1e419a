package pwd;

import java.io.IOException;

/** Prints the working directory. The handout, exercises/pwd/README.md, takes you through it stage by stage. */
public class Pwd {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 prints the absolute path of the working directory.
        System.err.println("pwd: not written yet");
        System.exit(1);
    }
}
