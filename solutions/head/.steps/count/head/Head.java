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
        Options options = new Options(args);
        if (options.name.equals("-")) {
            copyLines(System.in, options);
        } else {
            try (InputStream in = new FileInputStream(options.name)) {
                copyLines(in, options);
            }
        }
    }

    private static void copyLines(InputStream in, Options options) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (long i = 0; i < options.count; i++) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            System.out.println(line);
        }
    }
}
