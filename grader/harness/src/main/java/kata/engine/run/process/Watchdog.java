package kata.engine.run.process;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import kata.engine.os.ProcessStatus;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Outcome;
import kata.engine.run.scratch.ScratchFolder;
import org.jspecify.annotations.Nullable;

/** Watches one run, and kills it with its children when it passes a limit or its thread is interrupted. */
public final class Watchdog implements AutoCloseable {
    private static final long TICK_MILLIS = 50;
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "kata-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private final Thread owner = Thread.currentThread();
    private final ProgramProcess child;
    private final ScratchFolder scratch;
    private final Invocation call;
    private final Duration processorTime;
    private final long deadline;
    private final ScheduledFuture<?> ticks;

    // Counted from the first look at each process: most runs are over by then, and never pay for one.
    private final Map<ProcessHandle, Duration> lastSeen = new HashMap<>();
    private Duration used = Duration.ZERO;
    private Outcome.@Nullable Ending verdict;
    private boolean onlyWaited;
    private boolean closed;

    /** For a process that may still have to start. */
    Watchdog(ProgramProcess child, ScratchFolder scratch, Invocation call, Duration patience) {
        this(
                child,
                scratch,
                call,
                MachineSpeed.known().limit(call).plus(MachineSpeed.known().startTime()),
                patience);
    }

    public Watchdog(
            ProgramProcess child, ScratchFolder scratch, Invocation call, Duration processorTime, Duration patience) {
        this.processorTime = processorTime;
        this.child = child;
        this.scratch = scratch;
        this.call = call;
        this.deadline = System.nanoTime() + patience.toNanos();
        this.ticks = CLOCK.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        if (closed || verdict != null) {
            return;
        }
        List<ProcessHandle> family = child.family();
        family.forEach(this::charge);
        List<ProcessStatus> statuses = family.stream().map(ProcessStatus::of).toList();
        if (family.size() > Limits.PROCESSES
                || statuses.stream().mapToInt(ProcessStatus::threads).sum() > Limits.THREADS) {
            end(Outcome.Ending.PROCESS_LIMIT);
        } else if (statuses.stream().mapToLong(ProcessStatus::memory).sum() > (long) Limits.MEMORY_MEGABYTES << 20) {
            end(Outcome.Ending.MEMORY_LIMIT);
        } else if (scratch.overflows(call)) {
            end(Outcome.Ending.DISK_LIMIT);
        } else if (used.compareTo(processorTime) >= 0) {
            end(Outcome.Ending.TIME_LIMIT);
        } else if (System.nanoTime() - deadline > 0 || owner.isInterrupted()) {
            onlyWaited = true;
            end(Outcome.Ending.TIME_LIMIT);
        }
    }

    private void charge(ProcessHandle process) {
        process.info()
                .totalCpuDuration()
                .ifPresent(total ->
                        used = used.plus(total.minus(Objects.requireNonNullElse(lastSeen.put(process, total), total))));
    }

    synchronized void end(Outcome.Ending ending) {
        if (verdict == null) {
            verdict = ending;
        }
        child.kill();
    }

    /** The limit that was passed, if any. */
    public synchronized Optional<Outcome.Ending> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** Whether it was the clock that ran out, which a busy machine can cause, and not the processor time. */
    public synchronized boolean onlyWaited() {
        return onlyWaited;
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticks.cancel(false);
    }
}
