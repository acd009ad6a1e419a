package kata.app.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressBarTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 | 5 | 20 | , about 40 s left",
                "60 | 2 | 10 | , about 5 min left",
                "5 | 0 | 9 | ''",
                "5 | 9 | 0 | ''"
            })
    void timeLeftFollowsThePaceSoFar(int seconds, int graded, int waiting, String shown) {
        assertThat(ProgressBar.timeLeft(Duration.ofSeconds(seconds), graded, waiting))
                .isEqualTo(shown);
    }
}
