package kata.engine.explain.compiler;

/** A source that may not parse, and its code alone: the same text with comments and the insides of literals blanked. */
final class SourceText {
    final String text;
    final String code;

    SourceText(String text) {
        this.text = text;
        char[] blanked = text.toCharArray();
        int at = 0;
        while (at < blanked.length) {
            int end = endOfCommentOrLiteral(at);
            int quotes = blanked[at] == '/' ? 0 : 1;
            for (int i = at + quotes; i < end - quotes; i++) {
                blanked[i] = blanked[i] == '\n' ? '\n' : ' ';
            }
            at = Math.max(end, at + 1);
        }
        this.code = new String(blanked);
    }

    private int endOfCommentOrLiteral(int at) {
        char first = text.charAt(at);
        if (text.startsWith("//", at)) {
            return lineEnd(at);
        }
        if (text.startsWith("/*", at) || text.startsWith("\"\"\"", at)) {
            String close = first == '/' ? "*/" : "\"\"\"";
            int end = text.indexOf(close, at + close.length());
            return end < 0 ? text.length() : end + close.length();
        }
        if (first != '"' && first != '\'') {
            return at;
        }
        int end = at + 1;
        while (end < text.length() && text.charAt(end) != first && text.charAt(end) != '\n') {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        return Math.min(end + 1, text.length());
    }

    int lineStart(int position) {
        return text.lastIndexOf('\n', position - 1) + 1;
    }

    int lineEnd(int position) {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    int lineNumber(int position) {
        return 1
                + (int) text.chars()
                        .limit(position)
                        .filter(letter -> letter == '\n')
                        .count();
    }

    String codeLine(int position) {
        return code.substring(lineStart(position), lineEnd(position));
    }

    /** Just after the last code before that place. */
    int endOfCodeBefore(int position) {
        return code.substring(0, position).stripTrailing().length();
    }

    /** A tab counts as four spaces. */
    int indent(int position) {
        String line = text.substring(lineStart(position), lineEnd(position)).replace("\t", "    ");
        return line.length() - line.stripLeading().length();
    }

    Diagnosis replacing(int from, int to, String replacement, String cause) {
        return new Diagnosis(from, cause, text.substring(0, from) + replacement + text.substring(to), true);
    }

    Diagnosis inserting(int at, String addition, String cause) {
        return replacing(at, at, addition, cause);
    }
}
