package kata.engine.explain;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.run.CompletedRun;
import kata.harness.data.Text;

/** Why a program printed or wrote the wrong text. */
public final class OutputCauses {
    public static final String CHATTER =
            "The program says more than its result. A tool that succeeds prints no prompt, "
                    + "heading or confirmation, as another program may be reading.";
    public static final String ON_STDERR =
            "That text went to standard error. What the user asked for belongs on System.out.";

    private static final String READS_STDIN = "System\\.(in|console)|FileDescriptor\\.in|IO\\.readln";

    private static final String NO_STDIN =
            "The program never reads standard input. Here the input comes from System.in.";
    private static final String DECODED =
            "Bytes that are not valid UTF-8 were decoded as text, which changes them. Use byte streams, not a Reader "
                    + "or a String.";
    private static final String WRONG_STREAM = "The error message went to standard output. Print it with System.err, "
            + "so that a pipe never takes it for data.";
    private static final Pattern IDENTITY =
            Pattern.compile("(\\[[BCI]|\\[L[\\w.]+;|\\b[a-z]+\\.[\\w.$]{1,80})@\\p{XDigit}{5,8}");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3}[ :!.]");
    private static final String REPLACEMENT = "\u00ef\u00bf\u00bd";

    private static final List<CauseRule<ComparedOutput>> RULES = List.of(
            new CauseRule<>(
                    s -> s.mayCall(".*\\.(readLine|nextLine|readAllLines|lines|readln)")
                            && s.expected().contains("\r")
                            && !s.actual().contains("\r")
                            && s.sameButForLineEnds(),
                    "Reading by lines, as with readLine(), drops the line ending, and println() writes its own. Copy bytes instead."),
            new CauseRule<>(
                    s -> s.actual().contains("\r\n")
                            && s.actual().replace("\r\n", "\n").equals(s.expected()),
                    "Lines end in \\r\\n here, and should end in \\n alone."),
            new CauseRule<>(
                    s -> !s.expected().isEmpty()
                            && !s.expected().endsWith("\n")
                            && s.actual().equals(s.expected() + "\n"),
                    "The output ends in a line ending that should not be there. println() always adds one; write only what is asked for."),
            new CauseRule<>(
                    s -> !s.actual().isEmpty() && s.expected().equals(s.actual() + "\n"),
                    "The last line lacks its line ending. println writes one, and print does not."),
            new CauseRule<>(
                    s -> s.actual().contains(REPLACEMENT) && !s.expected().contains(REPLACEMENT), DECODED),
            new CauseRule<>(
                    s -> s.isRecoded(),
                    "Text went through the wrong charset, or bytes were cast to char. Name UTF-8, or copy bytes."),
            new CauseRule<>(
                    s -> s.isCutShort() && s.neverFlushes(),
                    "What was written is still in a buffer when the program ends. Call flush() or close() on the writer first."),
            new CauseRule<>(
                    s -> s.ofStdout()
                            && s.actual().isEmpty()
                            && !s.expected().isEmpty()
                            && ComparedOutput.raw(s.run().outcome().stderr()).equals(s.expected()),
                    ON_STDERR),
            new CauseRule<>(
                    s -> IDENTITY.matcher(s.actual()).find()
                            && !IDENTITY.matcher(s.expected()).find(),
                    "An array or another object was printed in place of its content. Print its items, or turn it into text first: String.join, new String."),
            new CauseRule<>(
                    s -> s.actual().matches("(?s).*\\[.*].*")
                            && !s.expected().contains("[")
                            && s.sameAfter(text -> text.replaceAll("[\\[\\],\\s]", "")),
                    "A whole list was printed, with its brackets and commas. Print its items one by one, or use String.join."),
            new CauseRule<>(
                    s -> s.expected().length() > 1
                            && s.actual()
                                    .replace("\n", "")
                                    .startsWith(s.expected()
                                            .chars()
                                            .limit(8)
                                            .mapToObj(Integer::toString)
                                            .collect(joining())),
                    "Bytes were printed as numbers. print(int) writes digits; write(int) writes the byte itself."),
            CauseRule.quoting(
                    s -> !s.expected().isEmpty()
                            && !s.expected().contains("null")
                            && s.actual().startsWith("null"),
                    s -> s.run().code().has("System\\.getenv")
                            ? "A null was printed. System.getenv returns null for a variable that is not set: test for that, and use the default."
                            : "A null was printed: a variable has no text yet. One that you add to must start as \"\", not as null."),
            new CauseRule<>(
                    s -> s.mayCall(".*\\.readLine")
                            && s.actual().startsWith(s.expected())
                            && s.actual().startsWith("null", s.expected().length()),
                    "readLine() returns null at the end of the input, and that was printed. Stop when you get null."),
            new CauseRule<>(
                    s -> s.actual().length() > s.expected().length()
                            && s.actual().startsWith(s.expected())
                            && s.mayCall(".*\\.read(NBytes)?")
                            && (s.actual().endsWith("\0") || s.actual().length() % 512 == 0),
                    "The whole buffer was written. read() returns how many bytes it filled: write only that many."),
            new CauseRule<>(
                    s -> s.run().outcome().stderr().isEmpty()
                            && RefusalCauses.COMPLAINT.matcher(s.extra()).find()
                            && !s.inputHas(s.extra()),
                    WRONG_STREAM),
            new CauseRule<>(s -> s.readsOnlyStdin() && s.run().code().lacks(READS_STDIN), NO_STDIN),
            new CauseRule<>(
                    s -> s.ofStdout()
                            && s.isCutShort()
                            && s.mayCall("Scanner\\.new")
                            && s.inputIsInvalid()
                            && s.run().outcome().stderr().isEmpty(),
                    "Reading stops at a byte that is not valid UTF-8. Scanner does that without a word; use a "
                            + "byte stream."),
            new CauseRule<>(
                    s -> ComparedOutput.oneLineMore(s.expected(), s.actual())
                            && s.isStretchOfInput(s.expected())
                            && !s.stopsAtEmptyLine()
                            && s.run().outcome().stderr().isEmpty(),
                    "One line is missing at one end. Look at where your loop starts and stops: < or <=, counting from 0 or from 1."),
            new CauseRule<>(
                    s -> ComparedOutput.oneLineMore(s.actual(), s.expected())
                            && s.inputHas(s.actual())
                            && s.isStretchOfInput(s.actual()),
                    "There is one line too many. Look at the bounds of your loop: < or <=, counting from 0 or from 1."),
            new CauseRule<>(
                    s -> s.isCutShort() && !s.actual().isEmpty() && s.actual().length() % 8192 == 0,
                    "The output ends after a whole buffer. Flush before you exit, and read until read() returns -1."),
            new CauseRule<>(
                    s -> s.actual().contains("/scratch/work") && !s.expected().contains("/scratch/work"),
                    "A path was made absolute. Print it as it was given."),
            new CauseRule<>(
                    s -> s.actual().contains(s.expected())
                            && s.run().outcome().status() == 0
                            && WORD.matcher(s.extra()).find()
                            && s.extraIsOwnWords(),
                    CHATTER));

    private OutputCauses() {}

    public static String of(Text expected, Text actual, CompletedRun run, boolean ofStdout) {
        ComparedOutput compared =
                new ComparedOutput(ComparedOutput.raw(expected), ComparedOutput.raw(actual), run, ofStdout);

        // Only the start of a huge text is kept, and the difference may lie beyond it.
        if (compared.expected().equals(compared.actual())) {
            return "";
        }
        return Stream.of(RULES, LayoutCauses.RULES, WordCauses.RULES)
                .map(rules -> CauseRule.firstCause(rules, compared))
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** For a failure that left standard error empty. */
    public static String ofSilence(Text stdout) {
        return RefusalCauses.COMPLAINT.matcher(stdout.toString()).find()
                ? WRONG_STREAM
                : "The failure is silent. Print a message with System.err.println.";
    }
}
