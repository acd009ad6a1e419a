package kata.app.grading.mutants;

import java.util.List;
import java.util.Locale;
import kata.engine.code.CodeLine;
import kata.engine.io.Printable;
import org.pitest.mutationtest.engine.MutationDetails;

/**
 * One small change to a program.
 *
 * @param change in plain words, safe to print
 * @param copies the compiler copies finally blocks and close calls; the copies count as one mutant
 */
public record Mutant(CodeLine line, String change, List<MutationDetails> copies) {
    static String inPlainWords(String description) {
        String plain = description.toLowerCase(Locale.ROOT).startsWith("negated conditional")
                ? "a condition is turned into its opposite"
                : description.equals("changed conditional boundary")
                        ? "a < becomes <=, or a > becomes >=, or the reverse"
                        : description
                                .replaceFirst("^removed call to \\S*::(\\S+)", "the call of $1 is left out")
                                .replaceFirst("^replaced .*return (?:value )?with (.*) for .*", "it returns $1 instead")
                                .replaceFirst(
                                        "^Replaced (?:integer |long |double |float )?(.*) with (.*)", "$1 becomes $2")
                                .replaceFirst("^Changed increment from (\\S+) to (\\S+)", "a step of $1 becomes $2");
        return Printable.line(plain.replace("&quot;", "\""), 100);
    }

    @Override
    public String toString() {
        return line.place() + ": " + change + "\n    " + line.text();
    }
}
