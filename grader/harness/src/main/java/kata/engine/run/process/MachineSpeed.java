package kata.engine.run.process;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.io.ClassPathFiles;
import kata.engine.run.Invocation;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;

/**
 * How far this machine's time limits are stretched. It is measured when a run first passes one, so that programs
 * which do not never wait for it.
 *
 * @param startTime the processor time in which a JVM starts, which no program is charged for
 * @param startWait the same by the clock, which also counts a virus scanner's time
 * @param factor by which the limits are multiplied
 */
public record MachineSpeed(Duration startTime, Duration startWait, int factor) {
    private static final MachineSpeed UNMEASURED = new MachineSpeed(Duration.ZERO, Duration.ZERO, 1);

    /** What the probe's work may take on a machine that the labs' limits suit. */
    private static final long USUAL_WORK_MILLIS = 150;

    private static final int LARGEST_FACTOR = 3;
    private static final long LONGEST_START_MILLIS = 10_000;
    private static final Duration NOTICEABLE_START = Duration.ofMillis(500);
    private static final AtomicReference<MachineSpeed> MEASURED = new AtomicReference<>();

    public static MachineSpeed known() {
        return Objects.requireNonNullElse(MEASURED.get(), UNMEASURED);
    }

    public static synchronized MachineSpeed measured() {
        if (MEASURED.get() == null) {
            MEASURED.set(probe());
        }
        return known();
    }

    static MachineSpeed of(long startMillis, long workMillis, long clockMillis) {
        return new MachineSpeed(
                Duration.ofMillis(Math.min(startMillis, LONGEST_START_MILLIS)),
                Duration.ofMillis(Math.max(0, Math.min(clockMillis - workMillis, LONGEST_START_MILLIS))),
                (int) Math.max(1, Math.min(workMillis / USUAL_WORK_MILLIS, LARGEST_FACTOR)));
    }

    private static MachineSpeed probe() {
        Program.Java probe = new Program.Java(
                ClassPathFiles.of(SpeedProbe.class).asJar("speed"),
                SpeedProbe.class.getName(),
                List.of(),
                Optional.empty());
        long start = System.nanoTime();
        try (ProcessRunner runner = new ProcessRunner(probe, new ScratchFolder(Sandbox.NONE))) {
            String answer = runner.confirm(Invocation.of(List.of()).withSeconds(30))
                    .stdout()
                    .toString();
            // A probe that was cut short must not stand for the machine.
            ProcessRunner.stopIfInterrupted();
            Matcher millis = Pattern.compile("(\\d+) (\\d+) ").matcher(answer);
            return millis.lookingAt()
                    ? of(
                            Long.parseLong(millis.group(1)),
                            Long.parseLong(millis.group(2)),
                            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start))
                    : UNMEASURED;
        }
    }

    /** Whether a run that passed the unstretched limit deserves another try. */
    boolean isSlow() {
        return factor > 1 || startTime.compareTo(NOTICEABLE_START) > 0;
    }

    /** The processor time that is the program's own. */
    public Duration limit(Invocation call) {
        return Duration.ofSeconds((long) call.seconds() * factor);
    }

    /** A program that waits uses no processor time, so the clock limits it too. */
    public Duration patience(Invocation call) {
        return limit(call).plusSeconds(2).plus(startWait);
    }

    /** A busy machine can use up the clock as well: such a run is repeated with this much time before it counts. */
    Duration lastPatience(Invocation call) {
        return limit(call).plusSeconds(3L * call.seconds()).plus(startWait);
    }
}
