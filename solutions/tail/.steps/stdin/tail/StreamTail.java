package tail;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/** Prints the end of an input that is read once, from its start to its end. */
final class StreamTail {
    private StreamTail() {}

    static void printLastLines(InputStream in, long count) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        Deque<String> last = new ArrayDeque<>();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            last.addLast(line);
            if (last.size() > count) {
                last.removeFirst();
            }
        }
        for (String line : last) {
            System.out.print(line + "\n");
        }
    }
}
