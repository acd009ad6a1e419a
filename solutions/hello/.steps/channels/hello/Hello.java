package hello;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Greets the people who are named in its arguments or on its standard input. */
public final class Hello {
    private final String greeting;

    private Hello(String greeting) {
        this.greeting = greeting;
    }

    public static void main(String[] args) throws IOException {
        new Hello(greeting()).greetAll(args);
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

    private void greet(String name) {
        System.out.println(greeting + " " + name);
    }
}
