package kata.engine.course;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.SavedText;
import kata.engine.io.Spelling;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A value in a TOML file that knows where it stands, so that every fault is reported with file, line and remedy. */
public final class TomlNode {
    /** The newest version of course.toml, lab.toml, case files and bug files. */
    public static final int FORMAT = 1;

    private static final long LARGEST_FILE = 4 << 20;

    private final Path file;
    private final int line;
    private final String name;
    private final Object value;

    private TomlNode(Path file, int line, String name, Object value) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.value = value;
    }

    /** Reads a file that may have the given keys, and {@code format}. */
    public static TomlNode read(Path file, String... keys) {
        if (file.toFile().length() > LARGEST_FILE) {
            throw new KataException(file + " is larger than 4 MB. Spell long texts with repeat, or split the file.");
        }
        TomlParseResult parsed = Toml.parse(SavedText.read(file), TomlParseOptions.sourceless());
        if (parsed.hasErrors()) {
            TomlParseError error = parsed.errors().get(0);
            throw new TomlNode(file, error.position().line(), "", "")
                    .fault(error.getMessage() + ".", "Correct the TOML on this line.");
        }
        TomlNode root = new TomlNode(file, 1, "this file", parsed);
        root.optional("format")
                .filter(format -> format.number(1, Integer.MAX_VALUE) > FORMAT)
                .ifPresent(format -> {
                    throw format.fault("Format " + format.value + " is newer than this kata reads.", "Update kata.");
                });
        return root.allowing(Stream.concat(Stream.of("format"), Stream.of(keys)).toList());
    }

    public int line() {
        return line;
    }

    public KataException fault(String problem, String remedy) {
        return new KataException(file + ":" + line + ": " + Printable.line(problem + " " + remedy.strip(), 600));
    }

    public TomlNode allowing(String... keys) {
        return allowing(List.of(keys));
    }

    public TomlNode allowing(List<String> keys) {
        entries().forEach((key, node) -> {
            if (!keys.contains(key)) {
                throw node.fault(
                        "Unknown key '" + key + "'." + Spelling.suggestion(key, keys),
                        "The keys here are: " + String.join(", ", keys) + ".");
            }
        });
        return this;
    }

    public Map<String, TomlNode> entries() {
        TomlTable table = as(TomlTable.class, "a table, such as { key = \"value\" }");
        Map<String, TomlNode> entries = new LinkedHashMap<>();
        for (String key : table.keySet()) {
            List<String> path = List.of(key);
            entries.put(key, child(table.inputPositionOf(path), "'" + key + "'", requireNonNull(table.get(path))));
        }
        return entries;
    }

    public Optional<TomlNode> optional(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public TomlNode required(String key) {
        return optional(key).orElseThrow(() -> fault("The key '" + key + "' is missing.", "Add " + key + " = ..."));
    }

    public List<TomlNode> items() {
        TomlArray array = as(TomlArray.class, "a list in square brackets");
        return IntStream.range(0, array.size())
                .mapToObj(i -> child(array.inputPositionOf(i), "an item of " + name, array.get(i)))
                .toList();
    }

    /** The items of a list that may be absent. */
    public List<TomlNode> items(String key) {
        return optional(key).map(TomlNode::items).orElse(List.of());
    }

    /** The entries of a table that may be absent. */
    public Map<String, TomlNode> entries(String key) {
        return optional(key).map(TomlNode::entries).orElse(Map.of());
    }

    public List<String> strings(String key) {
        return items(key).stream().map(TomlNode::string).toList();
    }

    public boolean flag(String key) {
        return optional(key).map(TomlNode::bool).orElse(false);
    }

    public boolean isString() {
        return value instanceof String;
    }

    public boolean isList() {
        return value instanceof TomlArray;
    }

    public boolean isTable() {
        return value instanceof TomlTable;
    }

    public String string() {
        return as(String.class, "a string in quotes");
    }

    /** A string that is not blank. */
    public String words() {
        if (string().isBlank()) {
            throw fault(name + " is empty.", "Write something between the quotes.");
        }
        return string().strip();
    }

    public String matching(String pattern, String description) {
        if (!string().matches(pattern)) {
            throw fault("'" + value + "' will not do for " + name + ".", "Use " + description + ".");
        }
        return string();
    }

    public String oneOf(List<String> choices) {
        if (!choices.contains(string())) {
            throw fault(
                    "'" + value + "' will not do for " + name + "." + Spelling.suggestion(string(), choices),
                    "Use one of: " + String.join(", ", choices) + ".");
        }
        return string();
    }

    public boolean bool() {
        return as(Boolean.class, "true or false");
    }

    public long number(long least, long most) {
        return (long) within(as(Long.class, "a whole number"), least, most);
    }

    public double decimal(long least, long most) {
        return within(as(Number.class, "a number").doubleValue(), least, most);
    }

    private double within(double number, long least, long most) {
        if (!(number >= least && number <= most)) {
            throw fault(name + " is " + value + ".", "Use a number from " + least + " to " + most + ".");
        }
        return number;
    }

    public Instant instant() {
        return dateTime().toInstant();
    }

    OffsetDateTime dateTime() {
        return as(OffsetDateTime.class, "a date and time with its zone and no quotes, such as 2030-01-31T23:59:00Z");
    }

    private <T> T as(Class<T> type, String description) {
        if (!type.isInstance(value)) {
            throw fault(name + " has the wrong type.", "Write " + description + ".");
        }
        return type.cast(value);
    }

    private TomlNode child(@Nullable TomlPosition position, String childName, Object childValue) {
        return new TomlNode(file, position == null ? line : position.line(), childName, childValue);
    }
}
