package kata.app.author;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kata.engine.course.Lab;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.io.SavedText;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.JavaCommand;
import kata.engine.run.warm.RunnerKind;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Runs the {@code console} blocks of a handout, in one shell and one folder, with the reference as the tool. */
final class HandoutTranscripts {
    private static final String PROMPT = "$ ";
    private static final String MARK = "\u0001";
    private static final int SECONDS = 120;

    private record Exchange(int line, String command, String output) {}

    private HandoutTranscripts() {}

    static List<String> faults(Lab lab, Program.Java reference) {
        List<Exchange> exchanges = exchanges(SavedText.read(lab.handout()));
        if (exchanges.isEmpty()) {
            return List.of(lab.handout() + ":1: There is no transcript. Show the tool at work in a ```console block.");
        }
        String[] outputs = play(lab, reference, exchanges).split(MARK, -1);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < exchanges.size(); i++) {
            Exchange exchange = exchanges.get(i);
            String actual = i + 1 < outputs.length
                    ? outputs[i + 1]
                    : "(The shell never got here. Did a command before it hang, or pass a limit on output or disk?)";
            if (!tidy(actual).equals(tidy(exchange.output()))) {
                faults.add(lab.handout() + ":" + exchange.line() + ": $ " + exchange.command()
                        + "\nThe handout shows:\n"
                        + Prose.indent(exchange.output(), 4) + "\nThe reference gives:\n"
                        + Prose.indent(
                                actual.lines().limit(30).map(Printable::line).collect(joining("\n")), 4));
            }
        }
        return faults;
    }

    /** Editors strip blanks from the ends of lines, and a page cannot show a missing last newline. */
    private static String tidy(String output) {
        return output.lines().map(String::stripTrailing).collect(joining("\n")).stripTrailing();
    }

    private static List<Exchange> exchanges(String markdown) {
        List<Exchange> exchanges = new ArrayList<>();
        Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(markdown)
                .accept(new AbstractVisitor() {
                    @Override
                    public void visit(FencedCodeBlock block) {
                        if (!"console".equals(block.getInfo())) {
                            return;
                        }
                        int line = block.getSourceSpans().get(0).getLineIndex() + 2;
                        for (String part : block.getLiteral().split("(?m)^(?=\\$ )")) {
                            if (part.startsWith(PROMPT)) {
                                int end = part.indexOf('\n');
                                exchanges.add(new Exchange(
                                        line, part.substring(PROMPT.length(), end), part.substring(end + 1)));
                            }
                            line += (int) part.lines().count();
                        }
                    }
                });
        return exchanges;
    }

    private static String play(Lab lab, Program.Java reference, List<Exchange> exchanges) {
        Path shell = HostSystem.which("sh")
                .orElseThrow(() -> new KataException("Transcripts need a POSIX sh. Install one, such as Git's."));
        String java = JavaCommand.of(reference, JavaCommand.localeOptions("")).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
        StringBuilder script = new StringBuilder("exec 2>&1\n" + lab.id() + "() { " + java + " \"$@\"; }\n");
        for (Exchange exchange : exchanges) {
            // The mark must not disturb $?, which the next command may show.
            script.append("last=$?; printf '\\001'; (exit $last)\n")
                    .append(exchange.command())
                    .append('\n');
        }
        try (Runner runner = RunnerKind.PROCESS.open(new Program.Executable(List.of(shell.toString(), "-c")))) {
            return runner.run(Invocation.of(List.of(script.toString())).withSeconds(SECONDS))
                    .stdout()
                    .toString();
        }
    }
}
