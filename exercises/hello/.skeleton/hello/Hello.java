package hello;

import java.io.IOException;

/** Greets people. The handout, exercises/hello/README.md, takes you through it stage by stage. */
public class Hello {
    public static void main(String[] args) throws IOException {
        // TODO: replace these two lines. Stage 1 prints "Hello world".
        System.err.println("hello: not written yet");
        System.exit(1);
    }
}
