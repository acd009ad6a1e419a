package kata.engine.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.code.CodeFile;
import kata.engine.code.CodeLine;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;

/**
 * The stack trace that a run printed.
 *
 * @param thrown the exception and its message
 * @param frames of that exception and its causes, each from the top
 */
public record StackTrace(String thrown, List<StackFrame> frames, CompletedRun run) {
    /** The method is named with its class: {@code java.util.Scanner.nextLine}. */
    public record StackFrame(String method, String file, int line) {
        boolean isOwn() {
            return !method.matches("(java\\.|jdk\\.|picocli\\.|org\\.tomlj\\.).*");
        }
    }

    private static final Pattern FRAME =
            Pattern.compile("(?m)^\tat (\\S{1,300})\\(([^():\n]{1,200})(?::(\\d{1,7}))?\\)$");
    private static final String UNCAUGHT = "Exception in thread \"";

    public static Optional<StackTrace> of(CompletedRun run) {
        String stderr = run.outcome().stderr().toString();
        List<MatchResult> frames = FRAME.matcher(stderr).results().toList();
        if (frames.isEmpty() && !stderr.contains(UNCAUGHT)) {
            return Optional.empty();
        }
        String before =
                frames.isEmpty() ? stderr : stderr.substring(0, frames.get(0).start());
        String thrown = before.strip().lines().reduce("", (earlier, later) -> later);
        return Optional.of(new StackTrace(
                thrown.replaceFirst("^.*?" + UNCAUGHT + "[^\"]*\" ", ""),
                frames.stream()
                        .map(frame -> new StackFrame(
                                frame.group(1),
                                frame.group(2),
                                frame.group(3) == null ? 0 : Integer.parseInt(frame.group(3))))
                        .toList(),
                run));
    }

    public boolean isUncaught() {
        return mentions(UNCAUGHT);
    }

    public boolean mentions(String... texts) {
        return Stream.of(texts).anyMatch(run.outcome().stderr().toString()::contains);
    }

    /** Where it happened in the program's own code. Where the heap ran out differs from run to run, so that has none. */
    public Optional<StackFrame> ownFrame() {
        List<StackFrame> own = frames.stream().filter(StackFrame::isOwn).toList();
        if (mentions("StackOverflowError")) {
            // Where the stack ends is chance too, but the calls that repeat are not.
            return own.stream()
                    .filter(frame -> Collections.frequency(own, frame) > 10)
                    .min(Comparator.comparing(StackFrame::method).thenComparing(StackFrame::line));
        }
        return mentions("OutOfMemoryError") ? Optional.empty() : own.stream().findFirst();
    }

    public Optional<CodeLine> ownLine() {
        return ownFrame()
                .flatMap(frame -> run.code()
                        .file(CodeFile.keyOf(
                                frame.method()
                                        .substring(0, Math.max(0, frame.method().lastIndexOf('.'))),
                                frame.file()))
                        .flatMap(file -> file.line(frame.line())));
    }

    /** Whether that line's text holds the pattern. */
    boolean lineHas(String pattern) {
        return ownLine()
                .filter(line -> Pattern.compile(pattern).matcher(line.text()).find())
                .isPresent();
    }

    /** Whether it was thrown inside that method of a library, which the program called. */
    boolean cameFrom(String... methods) {
        return frames.stream()
                .takeWhile(frame -> !frame.isOwn())
                .anyMatch(frame -> Stream.of(methods).anyMatch(frame.method()::contains));
    }

    /** The pattern's first group in the exception's line, safe to print; empty if it is not there. */
    String detail(String pattern) {
        return Pattern.compile(pattern)
                .matcher(thrown)
                .results()
                .findFirst()
                .map(found -> Printable.line(found.group(1), 60))
                .orElse("");
    }
}
