package wc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Prints a row of counts for each input. */
public final class Wc {
    public static void main(String[] args) throws IOException {
        Request request = Request.parse(args);
        String operand = request.operands().get(0);
        System.out.print(count(operand).row(request.columns()) + " " + operand + "\n");
    }

    private static Counts count(String operand) throws IOException {
        try (InputStream in = new FileInputStream(operand)) {
            return Counts.of(in);
        }
    }
}
