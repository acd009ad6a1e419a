package kata.engine.expect;

import java.util.Arrays;
import java.util.List;
import kata.engine.io.Printable;
import kata.harness.data.Text;

/** Shows two texts around the first byte at which they differ. */
final class FirstDifference {
    private static final int COLUMNS_BEFORE = 28;

    private FirstDifference() {}

    static List<Mismatch.ScreenRow> rows(Text expected, Text actual, String actualLabel) {
        byte[] wanted = expected.bytes();
        byte[] got = actual.bytes();
        int first = Arrays.mismatch(wanted, got);
        if (first < 0) {
            return List.of(
                    new Mismatch.ScreenRow("expected", Printable.text(expected)),
                    new Mismatch.ScreenRow(actualLabel, Printable.text(actual)),
                    Mismatch.ScreenRow.sentence("They differ after the first 4 MB: " + expected.size()
                            + " bytes were expected, and there are " + actual.size() + "."));
        }
        String common = commonEnd(endsLineAt(got, first) ? got : wanted, first);
        return List.of(
                new Mismatch.ScreenRow("expected", side(common, expected, first)),
                new Mismatch.ScreenRow(actualLabel, side(common, actual, first)),
                new Mismatch.ScreenRow(
                        " ", " ".repeat(common.length()) + "^ first difference: " + place(wanted, first)));
    }

    /** A blank before the difference would go unseen on the side whose line ends there. */
    private static boolean endsLineAt(byte[] bytes, int index) {
        return index == bytes.length || bytes[index] == '\n' || bytes[index] == '\r';
    }

    private static String commonEnd(byte[] bytes, int end) {
        StringBuilder shown = new StringBuilder();
        int start = end;
        while (start > 0 && shown.length() < COLUMNS_BEFORE) {
            start--;
            shown.insert(0, Printable.at(bytes, start));
        }
        return (start > 0 ? "..." : "") + shown;
    }

    private static String side(String common, Text text, int first) {
        if (text.isEmpty()) {
            return "(nothing)";
        }
        byte[] bytes = text.bytes();
        StringBuilder shown = new StringBuilder(common);
        int next = first;
        for (; next < bytes.length && shown.length() < Printable.WIDTH; next++) {
            shown.append(next == first ? Printable.spelled(bytes[next]) : Printable.at(bytes, next));
        }
        return next < text.size() ? shown + "..." : shown.toString();
    }

    private static String place(byte[] bytes, int index) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < index; i++) {
            if (bytes[i] == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        return "line " + line + ", byte " + (index - lineStart + 1);
    }
}
