package kata.app.report;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.Printable;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.renderer.markdown.MarkdownRenderer;

/**
 * Text as Markdown that shows it and does nothing else. GitHub finds mentions, references and addresses after
 * parsing, where a backslash no longer helps, but it leaves code alone. So whatever is not a plain word is code.
 */
final class Markdown {
    private static final MarkdownRenderer RENDERER = MarkdownRenderer.builder().build();
    private static final Pattern PLAIN_WORD =
            Pattern.compile("[(\"']?(?:\\p{L}[\\p{L}\\p{M}'-]*+|-?\\d{1,6}+(?:\\.\\d{1,2}+)?)[)\"']?[.,:;?!]?");

    private Markdown() {}

    /** For the middle or the end of a line: at its start, a number could open a list. */
    static String prose(String text) {
        return Stream.of(Printable.line(text).split(" "))
                .filter(word -> !word.isEmpty())
                .map(Markdown::word)
                .collect(joining(" "));
    }

    private static String word(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return word;
        }
        int end = word.length() - (word.endsWith(".") || word.endsWith(",") ? 1 : 0);
        String code = code(word.substring(0, end));
        return code.isEmpty() ? code(word) : code + word.substring(end);
    }

    /** A table is cut at its bars before code is read. */
    static String row(String... cells) {
        return Stream.of(cells).map(cell -> prose(cell).replace("|", "\\|")).collect(joining(" | ", "| ", " |"));
    }

    static String code(String text) {
        return text.isBlank()
                ? ""
                : RENDERER.render(new Code(Printable.line(text))).strip();
    }

    static String block(String text) {
        FencedCodeBlock block = new FencedCodeBlock();
        block.setInfo("text");
        block.setLiteral(Wording.lines(text) + "\n");
        return RENDERER.render(block).strip();
    }
}
