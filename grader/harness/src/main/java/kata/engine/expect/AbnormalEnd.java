package kata.engine.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.engine.explain.CrashCauses;
import kata.engine.explain.LimitCauses;
import kata.engine.explain.StackTrace;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;

/** Explains a run that did not end well: it passed a limit, or it crashed. */
final class AbnormalEnd {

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
        return StackTrace.of(run).map(trace -> {
            List<Mismatch.ScreenRow> rows = new ArrayList<>(List.of(Mismatch.ScreenRow.sentence(summary(trace))));
            rows.add(new Mismatch.ScreenRow("thrown", Printable.line(trace.thrown(), 160)));
            trace.ownLine()
                    .map(line -> Mismatch.ScreenRow.of("at", line))
                    .or(() -> trace.ownFrame()
                            .map(frame -> new Mismatch.ScreenRow(
                                    "at", Printable.line(frame.file() + ", line " + frame.line()))))
                    .ifPresent(rows::add);
            return new Mismatch(rows, CrashCauses.of(trace));
        });
    }

    private static String summary(StackTrace trace) {
        if (trace.mentions("OutOfMemoryError")) {
            return "The program ran out of memory. Its heap is " + Limits.HEAP_MEGABYTES + " MB.";
        }
        if (trace.mentions("StackOverflowError")) {
            return "The program ran out of stack.";
        }
        return trace.isUncaught() ? "The program crashed." : "The program printed a stack trace.";
    }
}
