package kata.engine.explain;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Outcome;
import kata.harness.data.Text;

/** Why a program gave up on a call that it should have carried out. */
public final class RefusalCauses {
    static final Pattern COMPLAINT = Pattern.compile(
            "(?i)error|exception|cannot|can't|could not|couldn't|not found|no such|not exist|usage|invalid|unknown|problem|unrecogni|please (provide|give|specify)");
    private static final Pattern USAGE = Pattern.compile(
            "(?i)usage|unknown option|invalid option|unrecogni|argument|operand|please (provide|give|specify)");

    private RefusalCauses() {}

    /** Whether it complained, on either stream, and printed nothing else. */
    private static boolean refused(CompletedRun run) {
        Outcome outcome = run.outcome();
        return outcome.ending() == Outcome.Ending.EXITED
                && (outcome.stdout().isEmpty()
                        ? !outcome.stderr().isEmpty()
                                && (outcome.status() != 0
                                        || COMPLAINT
                                                .matcher(outcome.stderr().toString())
                                                .find())
                        : startsWithComplaint(run));
    }

    /** The same words may be the output that was asked for: a line of the input, a name, or the help. */
    private static boolean startsWithComplaint(CompletedRun run) {
        String line = firstLine(run.outcome().stdout());
        return COMPLAINT.matcher(line).find()
                && !line.contains("/scratch/")
                && COMPLAINT.matcher(line).results().noneMatch(word -> ComparedOutput.inputHas(run, word.group()))
                && Stream.concat(run.call().args().stream(), run.call().files().entries().keySet().stream())
                        .noneMatch(word -> word.matches("-h|--help")
                                || COMPLAINT.matcher(word).find());
    }

    /** For a call that should succeed. Empty if it was not refused. */
    public static String ofValidCall(CompletedRun run) {
        if (!refused(run)) {
            return "";
        }
        String message = run.outcome().stdout().isEmpty()
                ? run.outcome().stderr().toString()
                : run.outcome().stdout().toString();
        List<String> args = run.call().args();
        if (USAGE.matcher(message).find()) {
            return "The program refuses this call, and the call is valid: it does not accept it yet. Look at where you check the arguments"
                    + (args.isEmpty() ? "; here there are none." : ".");
        }
        return args.stream()
                .filter(arg ->
                        arg.startsWith("-") && !run.call().files().entries().containsKey(arg))
                .filter(arg -> Pattern.compile("(?<![\\w-])" + Pattern.quote(arg) + "(?![\\w-])")
                        .matcher(message)
                        .find())
                .filter(arg -> message.matches("(?is).*(no such|not found|not exist|cannot open).*"))
                .findFirst()
                .map(
                        arg -> Printable.line(arg, 40)
                                + " was taken for a file's name, so the program does not accept this call yet. Sort the arguments into options and operands first.")
                .orElse(
                        "The program reports an error, but this call is valid. Find the line that prints this message, and see why it is reached.");
    }

    private static String firstLine(Text text) {
        return ComparedOutput.raw(text.firstBytes(1000)).lines().findFirst().orElse("");
    }
}
