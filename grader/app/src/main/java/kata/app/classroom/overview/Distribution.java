package kata.app.classroom.overview;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kata.app.classroom.gradebook.Grade;
import kata.engine.io.Prose;

/** How the grades are spread, in bands of ten. */
record Distribution(String median, String mean, List<Band> bands) {
    private static final int BANDS = 10;

    /** @param height as a percentage of the fullest band's */
    record Band(int from, String range, int count, String students, int height) {}

    static Distribution of(double[] grades) {
        if (grades.length == 0) {
            return new Distribution("–", "–", List.of());
        }
        double[] sorted = Arrays.stream(grades).sorted().toArray();
        int[] counts = new int[BANDS];
        for (double grade : sorted) {
            counts[Math.max(0, Math.min(BANDS - 1, (int) (grade / 10)))]++;
        }
        int fullest = Arrays.stream(counts).max().orElseThrow();
        return new Distribution(
                percent(Grade.median(sorted)),
                percent(Arrays.stream(sorted).average().orElseThrow()),
                IntStream.range(0, BANDS)
                        .mapToObj(index -> band(index, counts[index], fullest))
                        .toList());
    }

    private static Band band(int index, int count, int fullest) {
        int from = index * 10;
        String range = from + (index == BANDS - 1 ? " to 100%" : " to under " + (from + 10) + "%");
        // Rounded up, so that one student in a thousand still shows.
        return new Band(from, range, count, Prose.count(count, "student"), (100 * count + fullest - 1) / fullest);
    }

    private static String percent(double grade) {
        return Prose.points(BigDecimal.valueOf(grade)
                        .setScale(1, RoundingMode.HALF_UP)
                        .doubleValue()) + "%";
    }
}
