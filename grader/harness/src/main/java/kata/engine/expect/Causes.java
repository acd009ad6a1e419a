package kata.engine.expect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.run.Invocation;
import kata.harness.data.Entry;
import kata.harness.data.Text;

/** Recognises the mistakes that people make in any tool. A lab's own mistakes are described in its cases. */
final class Causes {
    static final String CHATTER = "The program says more than its result. A tool that succeeds prints no prompt, "
            + "heading or confirmation, as another program may be reading.";
    static final String HOLDS_INPUT =
            "The program holds all of its input in memory. Read a block, deal with it, then read the next.";

    private static final String NO_STDIN =
            "The program never reads standard input. Here the input comes from System.in.";
    private static final String DECODED =
            "Bytes that are not valid UTF-8 were decoded as text, which changes them. Use byte streams, not a Reader "
                    + "or a String.";
    private static final String WRONG_STREAM = "The error message went to standard output. Print it with System.err, "
            + "so that a pipe never takes it for data.";
    private static final String REPLACEMENT = "\u00ef\u00bf\u00bd";
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?i)error|exception|cannot|can't|could not|not found|no such|not exist|usage|invalid|unknown|problem");

    /** Both sides hold one character for each byte. */
    private record Sides(String expected, String actual, CompletedRun run, boolean ofStdout) {
        boolean readsOnlyStdin() {
            return !run.call().stdin().isEmpty() && run.call().files().entries().isEmpty();
        }

        boolean isCutShort() {
            return expected.startsWith(actual) && run.outcome().status() == 0;
        }

        /** Whether the first text has one line more than the second, at either end. */
        static boolean oneLineMore(String longer, String shorter) {
            if (shorter.isEmpty() || longer.length() <= shorter.length()) {
                return false;
            }
            String extra = longer.startsWith(shorter) && shorter.endsWith("\n")
                    ? longer.substring(shorter.length())
                    : longer.endsWith("\n" + shorter) ? longer.substring(0, longer.length() - shorter.length()) : "";
            return extra.length() > 1 && extra.indexOf('\n') == extra.length() - 1;
        }

        boolean inputHas(String lines) {
            return inputs().anyMatch(input -> raw(input).contains(lines));
        }

        boolean inputIsInvalid() {
            return inputs().anyMatch(input -> input.toString().contains("\ufffd"));
        }

        private Stream<Text> inputs() {
            return Stream.concat(
                    Stream.of(run.call().stdin()),
                    run.call().files().entries().values().stream()
                            .flatMap(entry ->
                                    entry instanceof Entry.File file ? Stream.of(file.content()) : Stream.empty()));
        }

        boolean didNothing() {
            return run.outcome().stdout().isEmpty() && run.outcome().stderr().isEmpty() && ofStdout;
        }

        /** Whether the extra lines are the program's own, rather than input or names that it should have left out. */
        boolean extraIsOwnWords() {
            String first = extra().lines().findFirst().orElse("");
            return (!first.contains("/") && !inputHas(first.substring(first.lastIndexOf(':') + 1)))
                    || first.stripTrailing().endsWith(":");
        }

        /** The lines that only the actual text has. */
        String extra() {
            Set<String> known = new HashSet<>(expected.lines().toList());
            return actual.lines().filter(line -> !known.contains(line)).collect(joining("\n"));
        }
    }

    private record Rule(Predicate<Sides> applies, String cause) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    s -> s.expected.contains("\r") && !s.actual.contains("\r") && sameButForLineEnds(s),
                    "readLine() drops the line ending, and println() writes its own. Copy bytes instead."),
            new Rule(
                    s -> s.actual.contains("\r\n")
                            && s.actual.replace("\r\n", "\n").equals(s.expected),
                    "Lines end in \\r\\n here, and should end in \\n alone."),
            new Rule(
                    s -> !s.expected.isEmpty() && !s.expected.endsWith("\n") && s.actual.equals(s.expected + "\n"),
                    "println() adds a line ending that the input does not have. Write only the bytes that you read."),
            new Rule(
                    s -> !s.actual.isEmpty() && s.expected.equals(s.actual + "\n"),
                    "The last line lacks its line ending."),
            new Rule(s -> s.actual.contains(REPLACEMENT) && !s.expected.contains(REPLACEMENT), DECODED),
            new Rule(
                    s -> isRecoded(s.expected, s.actual),
                    "Text went through the wrong charset, or bytes were cast to char. Name UTF-8, or copy bytes."),
            new Rule(
                    s -> s.actual.startsWith(s.expected) && s.actual.startsWith("null", s.expected.length()),
                    "readLine() returns null at the end of the input, and that was printed. Stop when you get null."),
            new Rule(
                    s -> s.actual.length() > s.expected.length()
                            && s.actual.startsWith(s.expected)
                            && (s.actual.endsWith("\0") || s.actual.length() % 512 == 0),
                    "The whole buffer was written. read() returns how many bytes it filled: write only that many."),
            new Rule(
                    s -> s.run.outcome().stderr().isEmpty()
                            && COMPLAINT.matcher(s.extra()).find()
                            && !s.inputHas(s.extra()),
                    WRONG_STREAM),
            new Rule(
                    s -> s.actual.isEmpty()
                            && s.readsOnlyStdin()
                            && s.run.outcome().status() != 0,
                    NO_STDIN),
            new Rule(
                    s -> s.ofStdout
                            && s.isCutShort()
                            && s.inputIsInvalid()
                            && s.run.outcome().stderr().isEmpty(),
                    "Reading stops at a byte that is not valid UTF-8. Scanner does that without a word; use a "
                            + "byte stream."),
            new Rule(
                    s -> Sides.oneLineMore(s.expected, s.actual),
                    "One line is missing. Look at the bounds of your loop: < or <=, counting from 0 or from 1."),
            new Rule(
                    s -> Sides.oneLineMore(s.actual, s.expected) && s.inputHas(s.actual),
                    "There is one line too many. Look at the bounds of your loop: < or <=, counting from 0 or from 1."),
            new Rule(
                    s -> s.isCutShort() && !s.actual.isEmpty() && s.actual.length() % 8192 == 0,
                    "The output ends after a whole buffer. Flush before you exit, and read until read() returns -1."),
            new Rule(
                    s -> s.actual.contains("/scratch/work") && !s.expected.contains("/scratch/work"),
                    "A path was made absolute. Print it as it was given."),
            new Rule(
                    s -> s.actual.contains(s.expected)
                            && s.run.outcome().status() == 0
                            && s.extra().matches("(?s).*[A-Za-z]{3,}[ :!.].*")
                            && s.extraIsOwnWords(),
                    CHATTER),
            new Rule(
                    s -> s.actual.isEmpty() && s.run.outcome().status() == 0 && s.didNothing(),
                    "Nothing was printed. Either the line that prints is never reached, or the stream is not flushed before the end."));

    private Causes() {}

    static String ofText(Text expected, Text actual, CompletedRun run, boolean ofStdout) {
        Sides sides = new Sides(raw(expected), raw(actual), run, ofStdout);
        return RULES.stream()
                .filter(rule -> rule.applies().test(sides))
                .map(Rule::cause)
                .findFirst()
                .orElse("");
    }

    static String ofStatus(int expected, int actual) {
        if (actual == 0) {
            return "The program ends as if all went well. After a failure, end with System.exit(" + expected + ").";
        }
        return actual == 255 ? "System.exit(-1) reaches the shell as 255." : "";
    }

    static String ofSilence(Text stdout) {
        return COMPLAINT.matcher(stdout.toString()).find()
                ? WRONG_STREAM
                : "The failure is silent. Print a message with System.err.println.";
    }

    static String ofTimeout(Invocation call) {
        if (call.stdin().size() == Long.MAX_VALUE) {
            return "The program reads to the end of an input that has none. Stop as soon as you have enough.";
        }
        if (!call.steps().isEmpty()) {
            return "The program waits for more input before it prints. Write and flush what you have first.";
        }
        if (call.files().entries().values().stream()
                .anyMatch(entry ->
                        entry instanceof Entry.File file && file.content().size() > 1L << 30)) {
            return "The file is too large to read through. Jump to the part that you need.";
        }
        return call.inputSize() > 1 << 20
                ? "Reading or writing one byte at a time is slow without a buffer. Work in blocks."
                : "A loop never ends, or the program waits for something that does not come.";
    }

    static String ofCrash(String trace, Invocation call) {
        boolean onlyStdin = !call.stdin().isEmpty() && call.files().entries().isEmpty();
        if (trace.contains("OutOfMemoryError")) {
            return HOLDS_INPUT;
        }
        if (trace.contains("StackOverflowError")) {
            return "A method calls itself without end.";
        }
        if (trace.contains("Cannot run program")) {
            return "The program tries to start another one. The lab asks you to do the work in Java.";
        }
        if (trace.contains("MalformedInputException")) {
            return "Files.readString, readAllLines and lines refuse bytes that are not valid UTF-8. Use a byte stream.";
        }
        if (onlyStdin && (trace.contains("out of bounds for length 0") || trace.contains("Exception: -"))) {
            return NO_STDIN;
        }
        if (trace.contains("NumberFormatException")) {
            return "An argument was parsed as a number, and is none or is too large. Catch NumberFormatException.";
        }
        boolean optionAsFile = call.args().stream()
                .takeWhile(arg -> !arg.equals("--"))
                .anyMatch(arg -> arg.matches("--?\\w.*")
                        && (trace.contains("NotFoundException: " + arg + " (")
                                || trace.contains("NoSuchFileException: " + arg + "\n")));
        if (optionAsFile) {
            return "An option was taken for a file's name. Sort the arguments into options and operands before you open anything.";
        }
        if (trace.contains("java.nio.file.") || trace.contains("FileNotFoundException")) {
            return "A file could not be used, and the user gets a stack trace. Catch IOException and print one line "
                    + "that names the file.";
        }
        return trace.contains("IndexOutOfBounds")
                        && trace.contains("for length " + call.args().size())
                ? "The program may be reading an argument that is not there. Look at args.length first."
                : "";
    }

    static String raw(Text text) {
        return new String(text.bytes(), ISO_8859_1);
    }

    private static boolean sameButForLineEnds(Sides sides) {
        String actual = sides.actual.replace("\n", "");
        return !sides.actual.isEmpty()
                && sides.expected.replaceAll("[\r\n]", "").startsWith(actual)
                && (!actual.isEmpty() || sides.expected.isBlank());
    }

    private static boolean isRecoded(String expected, String actual) {
        String decoded = new String(expected.getBytes(ISO_8859_1), UTF_8);
        return !decoded.equals(expected)
                && (actual.equals(new String(expected.getBytes(UTF_8), ISO_8859_1))
                        || actual.equals(decoded)
                        || actual.equals(decoded.replaceAll("[^\\x00-\\x7f]", "?"))
                        || actual.equals(expected.replaceAll("[^\\x00-\\x7f]", "?")));
    }
}
