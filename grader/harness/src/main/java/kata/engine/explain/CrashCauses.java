package kata.engine.explain;

import java.util.List;
import java.util.stream.Stream;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;

/** Why a program printed a stack trace. */
public final class CrashCauses {
    private record Crash(String trace, Invocation call) {
        boolean mentions(String... texts) {
            return Stream.of(texts).anyMatch(trace::contains);
        }

        boolean hasOnlyStdin() {
            return !call.stdin().isEmpty() && call.files().entries().isEmpty();
        }

        boolean openedAnOption() {
            return call.args().stream()
                    .takeWhile(arg -> !arg.equals("--"))
                    .anyMatch(arg -> arg.matches("--?\\w.*")
                            && mentions("NotFoundException: " + arg + " (", "NoSuchFileException: " + arg + "\n"));
        }
    }

    private static final List<CauseRule<Crash>> RULES = List.of(
            new CauseRule<>(crash -> crash.mentions("OutOfMemoryError"), LimitCauses.HOLDS_INPUT),
            new CauseRule<>(crash -> crash.mentions("StackOverflowError"), "A method calls itself without end."),
            new CauseRule<>(
                    crash -> crash.mentions("Cannot run program"),
                    "The program tries to start another one. The lab asks you to do the work in Java."),
            new CauseRule<>(
                    crash -> crash.mentions("MalformedInputException"),
                    "Files.readString, readAllLines and lines refuse bytes that are not valid UTF-8. Use a byte stream."),
            new CauseRule<>(
                    crash -> crash.hasOnlyStdin() && crash.mentions("out of bounds for length 0", "Exception: -"),
                    OutputCauses.NO_STDIN),
            new CauseRule<>(
                    crash -> crash.mentions("NumberFormatException"),
                    "An argument was parsed as a number, and is none or is too large. Catch NumberFormatException."),
            new CauseRule<>(
                    Crash::openedAnOption,
                    "An option was taken for a file's name. Sort the arguments into options and operands before you open anything."),
            new CauseRule<>(
                    crash -> crash.mentions("java.nio.file.", "FileNotFoundException"),
                    "A file could not be used, and the user gets a stack trace. Catch IOException and print one line "
                            + "that names the file."),
            new CauseRule<>(
                    crash -> crash.mentions("IndexOutOfBounds")
                            && crash.mentions(
                                    "for length " + crash.call().args().size()),
                    "The program may be reading an argument that is not there. Look at args.length first."));

    private CrashCauses() {}

    public static String of(CompletedRun run) {
        return CauseRule.firstCause(RULES, new Crash(run.outcome().stderr().toString(), run.call()));
    }
}
