package kata.engine.explain;

import java.util.List;
import kata.engine.code.CodeLine;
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
                    "The program is too slow for a large input. Read and write in blocks or through a buffer, and never build a long String with +."),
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

    /** For a loop that was seen to turn far more often than its input can explain. */
    public static String ofLoop(CodeLine head) {
        if (head.text().matches(".*hasNext.*")) {
            return "This loop never ends. hasNext and hasNextLine only look: every turn, also one that skips, must take the input with next or nextLine.";
        }
        if (head.text().matches(".*\\bwhile\\s*\\(\\s*\\w+\\s*!=\\s*(null|-1)\\s*\\).*")) {
            return "This loop never ends: what its condition tests never changes. Read the next value on every turn, also on one that ends with continue.";
        }
        if (head.text().matches(".*\\bwhile\\s*\\(\\s*true\\s*\\).*")) {
            return "This loop never ends: it reaches no break. Does it stop at the end of the input (-1, or null)?";
        }
        if (head.text().matches(".*\\.read\\(.*")) {
            return "This loop never ends. At the end of the input read returns -1: keep the result in an int, and stop at that value.";
        }
        return "This loop never ends: its condition stays true. Check that every turn changes what the condition tests, and in the right direction.";
    }
}
