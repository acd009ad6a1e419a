package hello;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Greets the people who are named in its arguments or on its standard input. */
public final class Hello {
    private final String greeting;
    private final Writer out;

    private Hello(String greeting, Writer out) {
        this.greeting = greeting;
        this.out = out;
    }

    public static void main(String[] args) {
        int status = run(args);
        // Returning on success lets a unit test call main and live on.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static int run(String[] args) {
        // Every argument is checked first, so that a wrong call prints no greeting at all.
        for (String arg : args) {
            if (arg.startsWith("-") && !arg.equals("-")) {
                System.err.println("hello: unknown option " + arg);
                return 2;
            }
        }
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
        try {
            new Hello(greeting(), out).greetAll(args);
            return 0;
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                return 0;
            }
            System.err.println("hello: " + e.getMessage());
            return 1;
        }
    }

    private static String greeting() {
        String chosen = System.getenv("GREETING");
        return chosen == null || chosen.isEmpty() ? "Hello" : chosen;
    }

    private void greetAll(String[] operands) throws IOException {
        if (operands.length == 0) {
            greet("world");
        }
        for (String operand : operands) {
            if (operand.equals("-")) {
                greetStandardInput();
            } else {
                greet(operand);
            }
        }
    }

    private void greetStandardInput() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String name = in.readLine(); name != null; name = in.readLine()) {
            greet(name);
        }
    }

    private void greet(String name) throws IOException {
        out.write(greeting + " " + name + "\n");
        // Someone who types the names wants each answer at once.
        out.flush();
    }
}
