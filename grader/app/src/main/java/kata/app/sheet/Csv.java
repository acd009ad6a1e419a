package kata.app.sheet;

import java.util.List;
import java.util.regex.Pattern;
import kata.engine.io.Printable;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes rows for a spreadsheet to open. */
public final class Csv {
    /** Also after a semicolon, where a spreadsheet in much of Europe starts a new cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

    private Csv() {}

    /** Untrusted text as a cell: on one line, and never a formula. */
    public static String text(String text) {
        return FORMULA.matcher(Printable.line(text)).replaceAll("$1'");
    }

    public static String write(List<List<String>> rows, char separator, String lineEnd) {
        return write(rows, separator, lineEnd, false);
    }

    static String write(List<List<String>> rows, char separator, String lineEnd, boolean quoted) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(quoted ? QuoteMode.ALL : QuoteMode.MINIMAL)
                .get();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            // As null, an empty first cell is written without quotes.
            Object[] cells = row.stream()
                    .map(cell -> cell.isEmpty() && !quoted ? null : cell)
                    .toArray();
            String line = format.format(cells);
            // The library quotes what starts like a comment, and Brightspace starts every id so.
            text.append(
                            quoted
                                    ? line
                                    : line.replaceAll(
                                            "(?<=^|" + Pattern.quote(String.valueOf(separator))
                                                    + ")\"(#[\\w.@-]*)\"(?!\")",
                                            "$1"))
                    .append(lineEnd);
        }
        return text.toString();
    }
}
