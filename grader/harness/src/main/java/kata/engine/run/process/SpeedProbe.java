package kata.engine.run.process;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.stream.Stream;

/** Prints the milliseconds of processor time that it took to start, and then to do a fixed piece of work. */
public final class SpeedProbe {
    private static final int ROUNDS = 40_000_000;

    private SpeedProbe() {}

    public static void main(String[] args) {
        // Nearly every program loads what lambdas, formats and patterns need.
        long value = Stream.of("a b".split("\\s+"))
                .map(word -> String.format("%3s", word))
                .collect(joining())
                .length();
        long started = used();
        for (int round = 0; round < ROUNDS; round++) {
            value = (value ^ (value >>> 7)) * 31 + round;
        }
        System.out.println(started + " " + (used() - started) + " " + value);
    }

    private static long used() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toMillis();
    }
}
