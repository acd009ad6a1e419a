package echo;

/** Prints its arguments. The handout, exercises/echo/README.md, takes you through it stage by stage. */
public class Echo {
    public static void main(String[] args) {
        // TODO: replace these two lines. Stage 1 prints the arguments on one line.
        System.err.println("echo: not written yet");
        System.exit(1);
    }
}
