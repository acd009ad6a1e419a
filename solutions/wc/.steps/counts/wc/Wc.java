package wc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Prints a row of counts for each input. */
public final class Wc {
    public static void main(String[] args) throws IOException {
        Counts counts = count(args[0]);
        System.out.printf(Locale.ROOT, "%7d %7d %7d %s\n", counts.lines(), counts.words(), counts.bytes(), args[0]);
    }

    private static Counts count(String operand) throws IOException {
        try (InputStream in = new FileInputStream(operand)) {
            return Counts.of(in);
        }
    }
}
