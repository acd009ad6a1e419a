package textool;

/**
 * Transforms, filters and counts text. The handout, exercises/textool/README.md, takes you through it stage by stage.
 *
 * <p>This program will outgrow one file. Keep main thin, and put each new job in a class beside this one.
 */
public class Textool {
    public static void main(String[] args) {
        // TODO: replace these two lines. Stage 1 starts with: textool transform upper -i FILE
        System.err.println("textool: not written yet");
        System.exit(1);
    }
}
