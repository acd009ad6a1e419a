package head;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** Prints the start of a file. */
public class Head {
    public static void main(String[] args) throws IOException {
        String name = args.length == 0 ? "-" : args[0];
        if (name.equals("-")) {
            copyLines(System.in);
        } else {
            try (InputStream in = new FileInputStream(name)) {
                copyLines(in);
            }
        }
    }

    private static void copyLines(InputStream in) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (int i = 0; i < 10; i++) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            System.out.println(line);
        }
    }
}
