package kata.engine.explain.compiler;

import java.util.Arrays;
import java.util.stream.Stream;

/** Errors in the spelling of the text itself: pasted characters, quotes, escapes and numbers. */
final class CharacterCauses {
    private static final String CURLY = "[\u2018\u2019\u201c\u201d\u201e\u00b4]";
    private static final String BLANK = "[\u00a0\u2000-\u200a\u202f\u3000]";
    private static final String UNSEEN = "[\u200b-\u200f\u2060\ufeff\u00ad]";
    private static final String DASH = "[\u2010-\u2015\u2212]";

    private static final String INVISIBLE =
            "An invisible character was pasted here. Delete the line, and type it again.";

    private CharacterCauses() {}

    static Stream<Diagnosis> of(String key, SourceText source, int at) {
        int start = source.lineStart(at);
        int end = source.lineEnd(at);
        String line = source.text.substring(start, end);
        return switch (key) {
            case "illegal.char" -> illegal(source, at);
            case "illegal.unicode.esc" ->
                Stream.of(
                        Diagnosis.evident(
                                Math.max(start, source.text.lastIndexOf("\\u", at)),
                                "Java reads \\u as the start of a character's code, even in a comment. Write the backslash twice, or use / in a path."));
            case "illegal.esc.char" ->
                Stream.of(source.inserting(
                                source.text.lastIndexOf('\\', at),
                                "\\",
                                "In a string a backslash starts an escape, such as \\n, and this one is none. For a backslash itself, write two.")
                        .uncertain());
            case "unclosed.str.lit" -> {
                String cause =
                        "A \" on this line has no partner. A string starts and ends on one line, and a quote inside it is written \\\".";
                yield Stream.of(Diagnosis.evident(at, cause));
            }
            case "unclosed.char.lit", "empty.char.lit", "illegal.line.end.in.char.lit" -> {
                int close = source.text.indexOf('\'', at + 1);
                String cause =
                        "Single quotes hold exactly one character. Text of any other length takes double quotes.";
                yield Stream.concat(
                        close == at + 1
                                ? Stream.of(Diagnosis.evident(at, cause))
                                : close < 0 || close > end
                                        ? Stream.empty()
                                        : Stream.of(source.replacing(
                                                at,
                                                close + 1,
                                                '"' + source.text.substring(at + 1, close) + '"',
                                                cause)),
                        Stream.of(
                                Diagnosis.evident(
                                        at,
                                        line.contains("'\\'")
                                                ? "A backslash is written twice, also in single quotes: '\\\\'."
                                                : "A ' on this line has no partner right after its one character. Text takes double quotes.")));
            }
            case "unclosed.comment" ->
                Stream.of(Diagnosis.evident(
                        at, "This comment never ends, and so swallows the rest of the file. Close it with */."));
            case "int.number.too.large" ->
                Stream.of(source.inserting(
                        at
                                + source.text
                                        .substring(at, end)
                                        .replaceFirst("(?s)^(-?\\w+).*", "$1")
                                        .length(),
                        "L",
                        "This number does not fit an int. Mark it as a long, with an L at its end."));
            // Java skips some invisible characters, and so joins the words around them.
            default ->
                source.codeLine(at).matches("(?s).*" + UNSEEN + ".*")
                        ? Stream.of(Diagnosis.evident(at, INVISIBLE))
                        : Stream.empty();
        };
    }

    private static Stream<Diagnosis> illegal(SourceText source, int at) {
        String found = source.text.substring(at, Math.min(at + 1, source.text.length()));
        String plain = source.text
                .replaceAll("[\u201c\u201d\u201e]", "\"")
                .replaceAll(CURLY, "'")
                .replaceAll(BLANK, " ")
                .replaceAll(UNSEEN, "")
                .replaceAll(DASH, "-");
        String cause = found.matches(CURLY)
                ? "These are curly quotes, pasted from a web page or a word processor. Java needs straight ones: type them again."
                : found.matches(BLANK)
                        ? "This is a non-breaking space, pasted from a web page. It only looks like a space: replace each with a plain one."
                        : found.matches(UNSEEN)
                                ? INVISIBLE
                                : found.matches(DASH)
                                        ? "This is a long dash, pasted from a web page or a word processor. Java needs the plain minus sign: type it again."
                                        : found.equals("#")
                                                ? "# starts no comment in Java. Use //."
                                                : found.equals("`")
                                                        ? "Backticks are no part of Java. Remove them if they were pasted around the code; text takes double quotes."
                                                        : found.equals("\\")
                                                                ? "A backslash belongs inside quotes, as in \"\\n\"."
                                                                : "Java allows this character only inside quotes or a comment. Remove it.";
        boolean mendable = found.matches(CURLY + "|" + DASH)
                && source.lineNumber(Arrays.mismatch(plain.toCharArray(), source.text.toCharArray()))
                        == source.lineNumber(at);
        return Stream.concat(
                mendable ? Stream.of(new Diagnosis(at, cause, plain, true)) : Stream.empty(),
                Stream.of(Diagnosis.evident(at, cause)));
    }
}
