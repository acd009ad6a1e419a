package kata.app.files;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import org.tomlj.Toml;

/** Writes values as a case file spells them: in ASCII, so that no editor can change a byte. */
public final class TomlText {
    private TomlText() {}

    public static String string(String text) {
        return '"' + Toml.tomlEscape(text).toString().replace("\\'", "'") + '"';
    }

    public static String strings(List<String> texts) {
        return texts.stream().map(TomlText::string).collect(joining(", ", "[", "]"));
    }

    public static String text(Text text) {
        return Text.of(text.toString()).equals(text)
                ? string(text.toString())
                : "{ hex = \"" + HexFormat.ofDelimiter(" ").formatHex(text.bytes()) + "\" }";
    }

    /** Times and modes are left out: they would tie a case to one machine. */
    public static String entries(Map<String, Entry> entries) {
        return entries.entrySet().stream()
                .map(item -> string(item.getKey()) + " = " + entry(item.getValue()))
                .collect(joining(", ", "{ ", " }"));
    }

    private static String entry(Entry entry) {
        if (entry instanceof Entry.File file) {
            return text(file.content());
        }
        return entry instanceof Entry.Link link ? "{ link = " + string(link.target()) + " }" : "{ folder = true }";
    }
}
