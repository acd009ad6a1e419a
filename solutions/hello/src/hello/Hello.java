package hello;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;

/** Greets the people who are named in its arguments or on its standard input. */
public final class Hello {
    private final String greeting;

    private Hello(String greeting) {
        this.greeting = greeting;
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
        try {
            new Hello(greeting()).greetAll(args);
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
        byte[] line = (greeting + " " + name + "\n").getBytes(UTF_8);
        System.out.writeBytes(line);
        if (System.out.checkError()) {
            // System.out admits that a write failed, but not why. The bare stream throws, with the reason.
            new FileOutputStream(FileDescriptor.out).write(line);
        }
    }
}
