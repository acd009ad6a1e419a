package kata.engine.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.explain.CrashCauses;
import kata.engine.explain.LimitCauses;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;

/** Explains a run that did not end well: it passed a limit, or it crashed. */
final class AbnormalEnd {
    private static final Pattern FRAME = Pattern.compile("(?m)^\tat (\\S{1,300})\\(([^()\n]{1,200})\\)$");
    private static final String UNCAUGHT = "Exception in thread \"";

    private AbnormalEnd() {}

    static Optional<Mismatch> limitPassed(CompletedRun run) {
        Invocation call = run.call();
        String cause = LimitCauses.of(run);
        return Optional.ofNullable(
                switch (run.outcome().ending()) {
                    case EXITED, STOPPED -> null;
                    case TIME_LIMIT ->
                        Mismatch.of(
                                "The program did not finish within " + call.seconds()
                                        + (call.seconds() == 1 ? " second" : " seconds") + ", and was stopped.",
                                cause);
                    case OUTPUT_LIMIT ->
                        new Mismatch(
                                List.of(
                                        Mismatch.ScreenRow.sentence(
                                                "The program printed far too much, and was stopped."),
                                        new Mismatch.ScreenRow(
                                                "it began",
                                                Printable.text(run.outcome().stdout()) + "...")),
                                cause);
                    case DISK_LIMIT ->
                        Mismatch.of(
                                "The program wrote too much to disk, and was stopped. The limit is "
                                        + Printable.size(Limits.diskBytes(call)) + " in " + Limits.FILES + " files.",
                                cause);
                    case MEMORY_LIMIT ->
                        Mismatch.of(
                                "The program used more than " + Limits.MEMORY_MEGABYTES
                                        + " MB of memory, and was stopped.",
                                cause);
                    case PROCESS_LIMIT ->
                        Mismatch.of(
                                "The program started more than " + Limits.PROCESSES + " processes or " + Limits.THREADS
                                        + " threads, and was stopped.",
                                cause);
                });
    }

    static Optional<Mismatch> crash(CompletedRun run) {
        String stderr = run.outcome().stderr().toString();
        Matcher frame = FRAME.matcher(stderr);
        boolean hasFrames = frame.find();
        if (!hasFrames && !stderr.contains(UNCAUGHT)) {
            return Optional.empty();
        }
        String before = hasFrames ? stderr.substring(0, frame.start()) : stderr;
        String thrown = before.strip().lines().reduce("", (earlier, later) -> later);
        thrown = thrown.replaceFirst("^" + UNCAUGHT + "[^\"]*\" ", "");

        List<Mismatch.ScreenRow> rows = new ArrayList<>(List.of(Mismatch.ScreenRow.sentence(summary(stderr))));
        rows.add(new Mismatch.ScreenRow("thrown", Printable.line(thrown, 160)));
        // Where the stack or the heap happened to run out differs from run to run.
        if (!stderr.contains("OutOfMemoryError") && !stderr.contains("StackOverflowError")) {
            frame.reset()
                    .results()
                    .filter(found -> !found.group(1).matches("(java\\.|jdk\\.|picocli\\.|org\\.tomlj\\.).*"))
                    .findFirst()
                    .ifPresent(found -> rows.add(
                            new Mismatch.ScreenRow("at", Printable.line(found.group(2) + ", in " + found.group(1)))));
        }
        return Optional.of(new Mismatch(rows, CrashCauses.of(run)));
    }

    private static String summary(String stderr) {
        if (stderr.contains("OutOfMemoryError")) {
            return "The program ran out of memory. Its heap is " + Limits.HEAP_MEGABYTES + " MB.";
        }
        if (stderr.contains("StackOverflowError")) {
            return "The program ran out of stack.";
        }
        return stderr.contains(UNCAUGHT) ? "The program crashed." : "The program printed a stack trace.";
    }
}
