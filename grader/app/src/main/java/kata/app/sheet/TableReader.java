package kata.app.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds a roster's separator and header: the pair under which most headings make sense. */
public final class TableReader {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n]|\\z)");
    private static final int HEADER_WITHIN = 30;
    private static final int MOST_ROWS = 50_000;
    private static final int MOST_CELLS = 2_000_000;

    /** The rows before {@code unclosed}, the one in which a quote opens and never closes; 0 if there is none. */
    private record Split(List<SheetRow> rows, long unclosed) {}

    private record Reading(Table table, int sense, long unclosed) {}

    private TableReader() {}

    /**
     * Splits a sheet into cells, or says why it cannot.
     *
     * @param hasKnownShape whether a table is right whatever its headings say */
    public static Table read(SavedSheet saved, Predicate<Table> hasKnownShape) {
        if (saved.text().codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw saved.fault("is empty. Pass a sheet with a header row and a row for each student.");
        }
        Matcher declared = DECLARED.matcher(saved.text());
        String separators = declared.lookingAt() ? declared.group(1) : ",;\t|";
        String text = declared.lookingAt() ? saved.text().substring(declared.end()) : saved.text();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            withHeader(saved, separator, split(saved, text, separator), hasKnownShape)
                    .ifPresent(readings::add);
        }
        Reading best = readings.stream()
                .min(Comparator.comparingInt((Reading reading) -> -reading.sense())
                        .thenComparingInt(reading -> -reading.table().width())
                        .thenComparing(reading -> reading.table().overlong().isPresent()))
                .orElseThrow(() -> saved.fault("has no header row that says who is who; it starts with "
                        + MessageNames.quoted(text.strip().lines().findFirst().orElse(""))
                        + ". Head a column id, login, email or name."));
        return checked(best);
    }

    private static Table checked(Reading reading) {
        Table table = reading.table();
        if (reading.unclosed() > 0) {
            throw table.saved()
                    .fault("has a quote in row " + reading.unclosed() + " that is never closed. Close or remove it.");
        }
        if ((long) table.width() * table.rows().size() > MOST_CELLS) {
            throw table.saved().fault(tooMany());
        }
        table.overlong().ifPresent(row -> {
            throw table.saved()
                    .fault("has more cells in row " + row.number() + " than in its header. Put quotes around a cell"
                            + " that holds the separator, or give the last column a heading.");
        });
        return table;
    }

    private static Split split(SavedSheet saved, String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                // Blanks are kept, unless they would hide the quote that opens a cell.
                .setIgnoreSurroundingSpaces(
                        Pattern.compile("(?m)(^|" + Pattern.quote(String.valueOf(separator)) + ") ++\"[^\"]")
                                .matcher(text)
                                .find())
                .get();
        List<SheetRow> rows = new ArrayList<>();
        long number = 0;
        long cells = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                SheetRow row = new SheetRow(++number, record.toList());
                if (!row.blankFrom(0)) {
                    rows.add(row);
                    cells += record.size();
                }
                if (rows.size() > MOST_ROWS || cells > MOST_CELLS) {
                    throw saved.fault(tooMany());
                }
            }
            return new Split(rows, 0);
        } catch (IOException | UncheckedIOException e) {
            // Not yet a fault: this may be the wrong separator.
            return new Split(rows, number + 1);
        }
    }

    private static Optional<Reading> withHeader(
            SavedSheet saved, char separator, Split split, Predicate<Table> hasKnownShape) {
        List<SheetRow> rows = split.rows();
        Optional<Reading> best = Optional.empty();
        for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN); i++) {
            Table table =
                    new Table(saved, separator, rows.subList(0, i), rows.get(i), rows.subList(i + 1, rows.size()));
            int sense = hasKnownShape.test(table) ? Integer.MAX_VALUE : knownHeadings(rows.get(i));
            if (sense > best.map(Reading::sense).orElse(0)) {
                best = Optional.of(new Reading(table, sense, split.unclosed()));
            }
        }
        return best;
    }

    private static int knownHeadings(SheetRow row) {
        return (int) row.cells().stream()
                .filter(cell -> Heading.of(cell).isPresent())
                .count();
    }

    private static String tooMany() {
        return "has more than 50,000 rows or 2,000,000 cells. Pass a sheet of this class alone.";
    }
}
