package kata.engine.course;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** Reads the two kinds of value that case files spell out: texts and folder trees. */
final class CaseValues {
    private static final long LARGEST_STORED = 1L << 28;
    private static final long LARGEST_SPARSE = 1L << 40;
    private static final int LONGEST_UNIT = 1 << 20;
    private static final List<String> ENTRY_KEYS = List.of("content", "executable", "mode", "modified");

    private CaseValues() {}

    /** A text that ends. */
    static Text text(TomlNode node) {
        Text text = stream(node);
        if (text.size() == Long.MAX_VALUE) {
            throw node.fault("Only stdin can be endless.", "Use repeat with times here.");
        }
        return text;
    }

    static Text stream(TomlNode node) {
        if (node.isList()) {
            return Text.join(node.items().stream().map(CaseValues::stream).toList());
        }
        if (!node.isTable()) {
            return Text.of(node.string());
        }
        Map<String, TomlNode> keys =
                node.allowing("hex", "repeat", "times", "forever", "sparse").entries();
        if (keys.keySet().equals(Set.of("hex"))) {
            String digits = node.required("hex").string().replaceAll("\\s", "");
            if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                throw node.fault("'hex' does not hold whole bytes.", "Write pairs of hex digits, such as \"ff 00\".");
            }
            return Text.of(HexFormat.of().parseHex(digits));
        }
        if (keys.keySet().equals(Set.of("repeat", "times"))) {
            Text unit = unit(node.required("repeat"));
            return unit.repeat(node.required("times").number(0, LARGEST_STORED / unit.size()));
        }
        if (keys.keySet().equals(Set.of("forever"))) {
            return unit(node.required("forever")).forever();
        }
        if (keys.keySet().equals(Set.of("sparse"))) {
            return Text.sparse(node.required("sparse").number(0, LARGEST_SPARSE));
        }
        throw node.fault("This table is not a text.", "Use hex, repeat with times, forever, or sparse.");
    }

    private static Text unit(TomlNode node) {
        Text unit = text(node);
        if (unit.isEmpty() || unit.size() > LONGEST_UNIT) {
            throw node.fault("This text cannot be repeated.", "Give from one byte to 1 MB.");
        }
        return unit;
    }

    /** The tree with the table's entries laid over it. */
    static Tree tree(Tree base, TomlNode owner, String key) {
        Tree tree = base;
        for (Map.Entry<String, TomlNode> item : owner.entries(key).entrySet()) {
            try {
                tree = tree.with(item.getKey(), entry(item.getValue()));
            } catch (IllegalArgumentException e) {
                throw item.getValue().fault(e.getMessage() + ".", "Write it like \"docs/notes.txt\".");
            }
        }
        for (Entry entry : tree.entries().values()) {
            if (entry instanceof Entry.HardLink link && !(tree.entries().get(link.path()) instanceof Entry.File)) {
                throw owner.fault("A hard link names '" + link.path() + "', which is no file here.", "Add that file.");
            }
        }
        return tree;
    }

    private static Entry entry(TomlNode node) {
        Set<String> keys = node.isTable() ? node.entries().keySet() : Set.of();
        if (keys.contains("folder") && node.allowing("folder").flag("folder")) {
            return new Entry.Folder();
        }
        if (keys.contains("link")) {
            return new Entry.Link(node.allowing("link").required("link").matching("[^\0]+", "a path"));
        }
        if (keys.contains("hardlink")) {
            return new Entry.HardLink(
                    node.allowing("hardlink").required("hardlink").string());
        }
        if (Collections.disjoint(keys, ENTRY_KEYS)) {
            if (node.isTable() && Collections.disjoint(keys, List.of("hex", "repeat", "forever", "sparse"))) {
                throw node.fault("This is not a file, a folder or a link.", "Put a file name with a dot in quotes.");
            }
            return new Entry.File(text(node));
        }
        return new Entry.File(
                text(node.allowing(ENTRY_KEYS).required("content")),
                node.optional("executable").map(TomlNode::bool).orElse(null),
                node.optional("mode")
                        .map(mode -> Integer.parseInt(mode.matching("[0-7]{3}", "three octal digits: \"644\""), 8))
                        .orElse(null),
                node.optional("modified").map(TomlNode::instant).orElse(null));
    }
}
