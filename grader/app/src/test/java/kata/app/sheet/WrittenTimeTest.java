package kata.app.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenTimeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Friday, 13 March 2026, 11:58 PM",
                "Friday, March 13, 2026, 11:58\u202fp.m.",
                "Freitag, 13. M\u00e4rz 2026, 23:58",
                "vendredi 13 mars 2026, 23:58",
                "viernes, 13 de marzo de 2026, 23:58",
                "2026\u5e74 03\u6708 13\u65e5(\u91d1\u66dc\u65e5) 23:58",
                "\u043f\u044f\u0442\u043d\u0438\u0446\u0430, 13 \u043c\u0430\u0440\u0442\u0430 2026, 23:58",
                "perjantai, 13. maaliskuuta 2026, 23.58",
                "2026-03-13T23:58:00",
                "13.03.2026 23:58",
                "3/13/2026 11:58 PM"
            })
    void readsATimeInAnyLanguage(String text) {
        assertThat(WrittenTime.of(text)).contains(LocalDateTime.of(2026, 3, 13, 23, 58));
    }

    @ParameterizedTest
    @CsvSource({"12:05 AM, 0", "12:05 PM, 12", "1:05 am, 1"})
    void knowsNoonFromMidnight(String clock, int hour) {
        assertThat(WrittenTime.of("Mar 1, 2026 " + clock)).contains(LocalDateTime.of(2026, 3, 1, hour, 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                "03/04/2026 10:00",
                "31 February 2026, 10:00",
                "13 March 2026",
                "13 March 2026, 25:00",
                "13 March 10:00",
                "99999999999 March 2026 10:00"
            })
    void neverGuesses(String text) {
        assertThat(WrittenTime.of(text)).isEmpty();
    }
}
