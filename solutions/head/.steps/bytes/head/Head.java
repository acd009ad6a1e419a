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
            printStart(System.in, options);
        } else {
            try (InputStream in = new FileInputStream(options.name)) {
                printStart(in, options);
            }
        }
    }

    private static void printStart(InputStream in, Options options) throws IOException {
        if (options.inLines) {
            copyLines(in, options);
        } else {
            copyBytes(in, options);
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

    private static void copyBytes(InputStream in, Options options) throws IOException {
        byte[] block = new byte[8192];
        long left = options.count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = (int) Math.min(left, filled);
            System.out.write(block, 0, end);
            left -= end;
        }
        System.out.flush();
    }
}
