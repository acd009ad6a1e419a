package kata.engine.explain;

import java.util.List;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.harness.data.Entry;

/** Why a program passed a limit. */
public final class LimitCauses {

    static final String HOLDS_INPUT =
            "The program holds all of its input in memory. Read a block, deal with it, then read the next.";

    private static final List<CauseRule<Invocation>> OF_TIME = List.of(
            new CauseRule<>(
                    call -> call.stdin().size() == Long.MAX_VALUE,
                    "The program reads to the end of an input that has none. Stop as soon as you have enough."),
            new CauseRule<>(
                    call -> !call.steps().isEmpty(),
                    "The program waits for more input before it prints. Write and flush what you have first."),
            new CauseRule<>(
                    call -> call.files().entries().values().stream()
                            .anyMatch(entry -> entry instanceof Entry.File file
                                    && file.content().size() > 1L << 30),
                    "The file is too large to read through. Jump to the part that you need."),
            new CauseRule<>(
                    call -> call.inputSize() > 1 << 20,
                    "Reading or writing one byte at a time is slow without a buffer. Work in blocks."),
            new CauseRule<>(call -> true, "A loop never ends, or the program waits for something that does not come."));

    private LimitCauses() {}

    public static String of(CompletedRun run) {
        return switch (run.outcome().ending()) {
            case TIME_LIMIT -> CauseRule.firstCause(OF_TIME, run.call());
            case OUTPUT_LIMIT -> "A loop that prints never ends. Does it stop at the end of the input (-1, or null)?";
            case DISK_LIMIT -> "A loop that writes never ends, or reads what it has just written.";
            case MEMORY_LIMIT -> HOLDS_INPUT;
            case PROCESS_LIMIT, EXITED, STOPPED -> "";
        };
    }
}
