package kata.app.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What full marks are in a column, and how the sheet spells its numbers.
 *
 * @param most with as many decimals as the sheet shows
 */
public record PointScale(BigDecimal most, boolean comma) {
    private static final Pattern NUMBER =
            Pattern.compile("(\\d{1,9}|\\d{1,3}(?:[,.' \\u2019]\\d{3}){1,2})(?:([.,])(\\d{1,9}))?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+[.,]\\d\\d?");

    public static PointScale percent(Table table) {
        return new PointScale(BigDecimal.valueOf(100), usesComma(table));
    }

    /** Empty unless the cell is a number above 0 that can be read in one way only, which 1,000 cannot. */
    public static Optional<PointScale> of(String cell, boolean usualComma) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches() || THOUSANDS_OR_DECIMALS.matcher(cell).matches()) {
            return Optional.empty();
        }
        String whole = number.group(1).replaceAll("\\D", "");
        PointScale scale = number.group(2) == null
                ? new PointScale(new BigDecimal(whole), usualComma)
                : new PointScale(
                        new BigDecimal(whole + "." + number.group(3)),
                        number.group(2).equals(","));
        return scale.most().signum() > 0 ? Optional.of(scale) : Optional.empty();
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The sheet's own fractions tell; without any, semicolons go with decimal commas. */
    public static boolean usesComma(Table table) {
        int lead = table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(String::strip)
                .filter(cell -> FRACTION.matcher(cell).matches())
                .mapToInt(cell -> cell.contains(",") ? 1 : -1)
                .sum();
        return lead == 0 ? table.separator() == ';' : lead > 0;
    }

    /** Never with thousands grouped, which Canvas would read as decimals. */
    public String points(double percent) {
        BigDecimal points = BigDecimal.valueOf(percent)
                .multiply(most)
                .movePointLeft(2)
                .setScale(Math.max(2, most.scale()), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        String text = points.setScale(Math.max(points.scale(), most.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
        return comma ? text.replace('.', ',') : text;
    }
}
