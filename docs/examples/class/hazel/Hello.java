import java.io.*;

public class Hello {
    static String greeting = System.getenv("GREETING");

    static void greet(String name) {
        System.out.println((greeting == null || greeting.equals("") ? "Hello" : greeting) + " " + name);
    }

    public static void main(String[] args) {
        if (args.length == 0) greet("world");
        for (String name : args) {
            if (name.equals("-")) new BufferedReader(new InputStreamReader(System.in)).lines().forEach(Hello::greet);
            else if (name.startsWith("-")) System.err.println("No such option: " + name);
            else greet(name);
        }
    }
}
