package kata.engine.sources;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.io.Printable;

/**
 * A file that was meant as a source, and is something else.
 *
 * @param what completes "Hello.java ..."
 * @param line where it shows; 0 if all of the file is foreign
 */
public record SpoiledFile(String what, String remedy, int line) {
    private static final String AS_PLAIN_TEXT = "Save the code as plain text, from a programmer's editor.";
    private static final String RICH_TEXT = "rich text";
    private static final String DOCUMENT = "a word processor's file";
    private static final String PDF = "a PDF";
    private static final String COMPILED = "compiled code";
    private static final String ARCHIVE = "an archive";
    private static final String WEB_PAGE = "a web page";
    private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7}) ");

    /** How each kind starts, once its bytes were decoded as text. */
    private static final Map<String, Pattern> BY_START = Map.of(
            RICH_TEXT, Pattern.compile("\\{\\\\rtf"),
            DOCUMENT,
                    Pattern.compile(
                            "\u00d0\u00cf\\x11|(?s)PK\\x03\\x04.{0,26}(\\[Content_Types]|mimetype|_rels/|word/|docProps/)"),
            PDF, Pattern.compile("%PDF-"),
            COMPILED, Pattern.compile("\u00ca\u00fe\u00ba\u00be"),
            WEB_PAGE, Pattern.compile("(?i)\\s*+<(!doctype html|html)"));

    public static Optional<SpoiledFile> of(SourceFile file) {
        String text = file.text();
        Optional<String> kind = BY_START.entrySet().stream()
                .filter(start -> start.getValue().matcher(text).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(ARCHIVE).filter(any -> text.startsWith("PK\3\4")));
        if (kind.isPresent()) {
            return kind.map(found -> new SpoiledFile(
                    "is " + found + ", not Java source",
                    found.matches(COMPILED + "|" + ARCHIVE) ? "Hand in the .java file itself." : AS_PLAIN_TEXT,
                    0));
        }
        Matcher mark = CONFLICT.matcher(text);
        return mark.find()
                ? Optional.of(new SpoiledFile(
                        "holds the marks of a merge conflict",
                        "Keep one side, and delete the lines <<<<<<<, ======= and >>>>>>>.",
                        (int) text.substring(0, mark.end()).lines().count()))
                : Optional.empty();
    }

    /** What a file is by its name; empty if that tells nothing. */
    public static String kindOf(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "pdf" -> PDF;
            case "rtf" -> RICH_TEXT;
            case "doc", "docx", "odt", "pages" -> DOCUMENT;
            case "txt" -> "a text file";
            case "png", "jpg", "jpeg", "heic" -> "a picture";
            case "html", "htm" -> WEB_PAGE;
            case "class" -> COMPILED;
            case "rar", "7z", "gz", "bz2", "xz", "zst" -> ARCHIVE;
            default -> "";
        };
    }

    /** The name, with its kind where that is known. */
    public static String described(String name) {
        return Printable.line(name, 120) + (kindOf(name).isEmpty() ? "" : " (" + kindOf(name) + ")");
    }

    public static boolean mayHoldWork(String name) {
        return !name.startsWith(".") && !name.contains("$") && !kindOf(name).isEmpty();
    }

    public static boolean isCompiled(String name) {
        return kindOf(name).equals(COMPILED);
    }

    public static boolean isArchive(String name) {
        return kindOf(name).equals(ARCHIVE);
    }
}
