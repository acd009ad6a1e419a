package kata.app.sheet;

import static java.util.stream.Collectors.toSet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A date and time as a platform writes it for people, in any language that the JDK knows. */
public final class WrittenTime {
    private static final Pattern CLOCK =
            Pattern.compile("(?<!\\d)(\\d{1,2}) ?[:.h\u6642\u65f6] ?(\\d\\d)(?::(\\d\\d))?(?![\\d.]*\\d)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern MORNING =
            Pattern.compile("(?<!\\p{L})a\\.? ?m\\.?\\W*$|\u4e0a\u5348|\u5348\u524d|\uc624\uc804");
    private static final Pattern AFTERNOON =
            Pattern.compile("(?<!\\p{L})p\\.? ?m\\.?\\W*$|\u4e0b\u5348|\u5348\u5f8c|\uc624\ud6c4");
    private static final int LONGEST = 100;
    private static final Map<String, Set<Month>> MONTHS = monthNames();

    private WrittenTime() {}

    /** Empty unless the text can be read in one way only, which 03/04/2026 cannot. */
    public static Optional<LocalDateTime> of(String written) {
        String text = NameForms.tidy(written).toLowerCase(Locale.ROOT).replaceFirst("(?<=\\d)t(?=\\d)", " ");
        MatchResult clock = text.length() > LONGEST
                ? null
                : CLOCK.matcher(text)
                        .results()
                        .reduce((earlier, later) -> later)
                        .orElse(null);
        if (clock == null) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(clock.group(1));
        boolean afternoon = AFTERNOON.matcher(text).find();
        if (hour <= 12 && (afternoon || MORNING.matcher(text).find())) {
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        try {
            LocalTime time = LocalTime.of(
                    hour,
                    Integer.parseInt(clock.group(2)),
                    clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
            return dateOf(text.substring(0, clock.start()) + " " + text.substring(clock.end()))
                    .map(time::atDate);
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> dateOf(String text) {
        List<Integer> numbers = NUMBER.matcher(text)
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .collect(Collectors.toCollection(ArrayList::new));
        int yearAt = IntStream.range(0, numbers.size())
                .filter(i -> numbers.get(i) >= 2000 && numbers.get(i) < 2200)
                .findFirst()
                .orElse(-1);
        if (yearAt < 0) {
            return Optional.empty();
        }
        int year = numbers.remove(yearAt);
        if (numbers.size() == 2) {
            int first = numbers.get(0);
            int second = numbers.get(1);
            return yearAt == 0 || second > 12 || first == second
                    ? Optional.of(LocalDate.of(year, first, second))
                    : first > 12 || text.matches(".*\\d\\. ?\\d.*")
                            ? Optional.of(LocalDate.of(year, second, first))
                            : Optional.empty();
        }
        Set<Month> months = WORD.matcher(text)
                .results()
                .flatMap(word -> MONTHS.getOrDefault(word.group(), Set.of()).stream())
                .collect(toSet());
        return numbers.size() == 1 && months.size() == 1
                ? Optional.of(LocalDate.of(year, months.iterator().next(), numbers.get(0)))
                : Optional.empty();
    }

    /** Short names only in English: elsewhere "mar" is a Tuesday. */
    private static Map<String, Set<Month>> monthNames() {
        Map<String, Set<Month>> names = new HashMap<>();
        List<Locale> languages = Stream.of(Locale.getAvailableLocales())
                .map(Locale::getLanguage)
                .filter(language -> language.length() == 2)
                .distinct()
                .map(Locale::forLanguageTag)
                .toList();
        for (Month month : Month.values()) {
            Stream.concat(
                            Stream.of(month.getDisplayName(TextStyle.SHORT, Locale.US)),
                            languages.stream()
                                    .flatMap(language -> Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)
                                            .map(style -> month.getDisplayName(style, language))))
                    .forEach(name -> names.computeIfAbsent(
                                    name.toLowerCase(Locale.ROOT).replaceFirst("^(de |d\u2019)", ""),
                                    unused -> new HashSet<>())
                            .add(month));
        }
        return names;
    }
}
