package kata.harness;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** jqwik generators of the inputs that break programs. They are built from few, large parts, so they shrink fast. */
public final class Generate {
    private static final List<String> WORDS = List.of(
            "a", "oak", "fern", "moss", "River", "STONE", "heron", "tide", "lantern", "42", "rain,", "(mist)", "x.y",
            "it's");
    private static final List<String> FOREIGN_WORDS =
            List.of("caf\u00e9", "\u00dcber", "\u0440\u0435\u043a\u0430", "\u5ddd", "\ud83c\udf0a", "ni\u00f1o");
    private static final List<String> AWKWARD_NAMES = List.of(
            "two words",
            ".hidden",
            "caf\u00e9",
            "\u5ddd.txt",
            "it's",
            "a.b.c",
            "[x]",
            "{y}",
            "$z",
            "#1",
            "a+b",
            "(c)",
            "100%");
    private static final List<Integer> BUFFER_SIZES = List.of(512, 1024, 4096, 8192, 16_384, 65_536);

    private Generate() {}

    /** One to eight lower-case letters. */
    public static Arbitrary<String> words() {
        return Arbitraries.strings().withCharRange('a', 'z').ofMinLength(1).ofMaxLength(8);
    }

    /** Up to 30 lines of ASCII, each ending in {@code \n}, with empty lines, blanks and tabs among them. */
    public static Arbitrary<Text> plainTexts() {
        return linesOf(lineOf(WORDS).map(line -> line.plus("\n")));
    }

    /** Like {@link #plainTexts}, with characters of two, three and four bytes in UTF-8. */
    public static Arbitrary<Text> unicodeTexts() {
        List<String> words =
                Stream.concat(WORDS.stream(), FOREIGN_WORDS.stream()).toList();
        return linesOf(lineOf(words).map(line -> line.plus("\n")));
    }

    /**
     * Any bytes: CRLF, a lone CR, NUL, invalid UTF-8, all 256 values, no final newline, and lines that end at the edge
     * of a common buffer size. None starts with a UTF-16 byte-order mark.
     */
    public static Arbitrary<Text> texts() {
        Arbitrary<Text> odd = Arbitraries.of("0d", "00", "e9", "80", "c3", "20ff", "e282", "1a", "c285", "e280a8")
                .map(digits -> Text.of(HexFormat.of().parseHex(digits)));
        Arbitrary<Text> part = Arbitraries.frequencyOf(
                Tuple.of(12, lineOf(WORDS)),
                Tuple.of(3, lineOf(FOREIGN_WORDS)),
                Tuple.of(6, odd),
                Tuple.of(1, Arbitraries.just(everyByte())));
        Arbitrary<Text> line = Combinators.combine(part, Arbitraries.of("\n", "\n", "\r\n", ""))
                .as(Text::plus);
        Arbitrary<Text> lines = linesOf(line);
        return Arbitraries.frequencyOf(
                Tuple.of(3, lines),
                Tuple.of(1, Combinators.combine(nearBufferSize(), lines).as(Text::plus)),
                Tuple.of(1, Combinators.combine(lines, nearBufferSize()).as(Text::plus)));
    }

    /** Names such as {@code fern.txt}, which need no quoting. */
    public static Arbitrary<String> fileNames() {
        // The prefix keeps clear of the names that Windows reserves, such as "con".
        return Combinators.combine(words(), Arbitraries.of(".txt", ".md", ".log", ""))
                .as((stem, ending) -> "f" + stem + ending);
    }

    /** Also names with spaces, quotes, brackets, accents and a leading dot. None starts with a hyphen. */
    public static Arbitrary<String> awkwardFileNames() {
        return Arbitraries.oneOf(fileNames(), Arbitraries.of(AWKWARD_NAMES));
    }

    /** Up to twelve files and empty folders, at most four levels deep. */
    public static Arbitrary<Tree> trees(Arbitrary<String> names, Arbitrary<Text> contents) {
        return treesOf(
                names,
                Arbitraries.frequencyOf(
                        Tuple.of(4, contents.<Entry>map(Entry.File::new)),
                        Tuple.of(1, Arbitraries.<Entry>just(new Entry.Folder()))));
    }

    /** Also symbolic links: dangling ones, loops, and links to a sibling that may exist. */
    public static Arbitrary<Tree> treesWithLinks(Arbitrary<String> names, Arbitrary<Text> contents) {
        Arbitrary<Entry> links = Arbitraries.oneOf(Arbitraries.of("nowhere", ".", "..", "lib"), names)
                .map(Entry.Link::new);
        return Combinators.combine(trees(names, contents), treesOf(names, links).map(Generate::firstFew))
                .as(Tree::plus);
    }

    private static Tree firstFew(Tree tree) {
        Map<String, Entry> few = new TreeMap<>();
        tree.entries().entrySet().stream().limit(6).forEach(item -> few.put(item.getKey(), item.getValue()));
        return Tree.of(few);
    }

    private static Arbitrary<Tree> treesOf(Arbitrary<String> names, Arbitrary<Entry> leaves) {
        // Few folder names, so that entries often become siblings.
        Arbitrary<String> folders =
                Arbitraries.frequencyOf(Tuple.of(3, Arbitraries.of("lib", "src")), Tuple.of(1, names));
        return Combinators.combine(folders.list().ofMaxSize(3), names, leaves)
                .as((above, name, leaf) -> Tree.EMPTY.with(
                        above.stream().map(folder -> folder + "/").collect(joining()) + name, leaf))
                .list()
                .ofMaxSize(12)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(parts -> parts.stream().reduce(Tree.EMPTY, Tree::plus));
    }

    private static Arbitrary<Text> linesOf(Arbitrary<Text> line) {
        return line.list()
                .ofMaxSize(30)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(Text::join);
    }

    private static Arbitrary<Text> lineOf(List<String> words) {
        return Combinators.combine(
                        Arbitraries.of(words).list().ofMaxSize(4),
                        Arbitraries.of("%s", "%s", "%s", "  %s", "%s ", "\t%s"))
                .as((chosen, layout) -> Text.of(layout.formatted(String.join(" ", chosen))));
    }

    private static Arbitrary<Text> nearBufferSize() {
        return Combinators.combine(
                        Arbitraries.of(BUFFER_SIZES), Arbitraries.of(0, -1, 1), Arbitraries.of("\n", "\u00e9", "\r\n"))
                .as((size, offset, end) ->
                        Text.of("x").repeat(size + offset - 1).plus(end));
    }

    private static Text everyByte() {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) i;
        }
        return Text.of(bytes);
    }
}
