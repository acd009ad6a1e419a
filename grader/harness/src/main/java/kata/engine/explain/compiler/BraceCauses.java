package kata.engine.explain.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Braces that do not pair up. javac notices that late, and the indentation tells where it happened. */
final class BraceCauses {
    /** @param indent of the line on which the block's statement starts */
    private record OpenBlock(int brace, int indent) {}

    private final SourceText source;
    private final Deque<OpenBlock> open = new ArrayDeque<>();
    private final List<Diagnosis> unclosed = new ArrayList<>();
    private final List<Diagnosis> unopened = new ArrayList<>();
    /** By their indentation, the ends of the latest lines that could have opened a block. */
    private final Map<Integer, Integer> heads = new HashMap<>();

    private int statementIndent;
    private int parentheses;

    private BraceCauses(SourceText source) {
        this.source = source;
    }

    static Stream<Diagnosis> of(SourceText source, int at) {
        BraceCauses braces = new BraceCauses(source);
        for (int start = 0;
                start < source.code.length() && braces.unclosed.size() + braces.unopened.size() < 20;
                start = source.lineEnd(start) + 1) {
            braces.read(start);
        }
        long missing = source.code
                .chars()
                .map(letter -> letter == '{' ? 1 : letter == '}' ? -1 : 0)
                .sum();
        if (missing > 0) {
            int end = source.endOfCodeBefore(source.code.length());
            return Stream.of(
                            braces.unclosed.stream(),
                            braces.open.stream().limit(1).map(block -> braces.closing(block, end)),
                            Stream.of(
                                    Diagnosis.evident(
                                            at,
                                            "A } is missing: the file has more { than }. Indent the code, and the open block will show.")))
                    .flatMap(each -> each);
        }
        return missing == 0
                ? Stream.empty()
                : Stream.concat(
                        braces.unopened.stream(),
                        Stream.of(
                                Diagnosis.evident(
                                        at,
                                        "The file has more } than {. Indent the code to see whether a { is missing, or a } is one too many.")));
    }

    private void read(int start) {
        String line = source.codeLine(start);
        String code = line.strip();
        if (code.isEmpty()) {
            return;
        }
        int indent = source.indent(start);
        int before = source.endOfCodeBefore(start);
        if (parentheses == 0 && (before == 0 || ";{}:".indexOf(source.code.charAt(before - 1)) >= 0)) {
            statementIndent = indent;
        }
        OpenBlock inner = open.peek();
        if (inner != null
                && parentheses == 0
                && !code.matches("(case\\b|default\\b|\\{).*")
                && indent < inner.indent() + (code.startsWith("}") ? 0 : 1)) {
            unclosed.add(closing(inner, before));
        }
        if (code.startsWith("}") && (inner == null || indent > inner.indent())) {
            withoutPartner(start + line.indexOf('}'), indent);
        }
        if (code.matches(".*\\)|.*\\b(else|try|do|finally)|.*\\b(class|throws) [\\w, ]+")) {
            heads.put(indent, start + line.stripTrailing().length());
        } else if (!code.startsWith("}")) {
            heads.remove(indent);
        }
        for (int i = 0; i < line.length(); i++) {
            switch (line.charAt(i)) {
                case '(' -> parentheses++;
                case ')' -> parentheses = Math.max(0, parentheses - 1);
                case '{' -> open.push(new OpenBlock(start + i, statementIndent));
                case '}' -> open.poll();
                default -> {}
            }
        }
    }

    private Diagnosis closing(OpenBlock block, int at) {
        String cause = "A } is missing. By the indentation, the block that opens here should close after line "
                + source.lineNumber(at) + ".";
        return new Diagnosis(block.brace(), cause, source.inserting(at, "}", "").mended(), false);
    }

    private void withoutPartner(int brace, int indent) {
        Integer head = heads.get(indent);
        if (head != null) {
            unopened.add(source.inserting(
                    head,
                    " {",
                    "A { is missing here. By the indentation, the } on line " + source.lineNumber(brace)
                            + " closes this block."));
        }
        unopened.add(source.replacing(
                        brace,
                        brace + 1,
                        "",
                        "This } is one too many: by the indentation, it closes nothing. Remove it.")
                .uncertain());
    }
}
