package kata.engine.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.engine.run.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineSpeedTest {
    private static final Invocation CALL = Invocation.of(List.of());

    @ParameterizedTest
    @CsvSource({
        "150, 80, 300, 3, false",
        "900, 80, 2000, 3, true",
        "400, 320, 900, 6, true",
        "400, 90000, 99000, 9, true"
    })
    void limitsGrowWithTheProbeWithinBounds(long start, long work, long clock, int seconds, boolean slow) {
        MachineSpeed speed = MachineSpeed.of(start, work, clock);
        assertThat(speed.limit(CALL)).hasSeconds(seconds);
        assertThat(speed.isSlow()).isEqualTo(slow);
        assertThat(speed.patience(CALL)).hasMillis(seconds * 1000L + 2000 + clock - work);
    }

    @Test
    void anEndlessLoopEndsOnTheSlowestMachineToo() {
        MachineSpeed speed = MachineSpeed.of(Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);
        assertThat(speed.limit(CALL).plus(speed.startTime())).hasSeconds(19);
        assertThat(speed.lastPatience(CALL)).hasSeconds(28);
    }

    @Test
    void theProbeSeesAJvmStart() {
        assertThat(MachineSpeed.measured().startWait()).isPositive();
    }
}
