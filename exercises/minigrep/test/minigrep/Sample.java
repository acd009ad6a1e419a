package minigrep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import kata.harness.Generate;
import kata.harness.data.Text;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** For the properties: a text, and a query that is likely to stand in some of its lines and not in others. */
record Sample(String query, Text text) {
    /** Parts of the words that {@link Generate} uses, some in the wrong case, and one that it never uses. */
    static Arbitrary<String> queries() {
        return Arbitraries.of("e", "a", "o", "n", "r", "R", "er", "ern", "oak", "tide", "ON", "stone", "42", "zebra");
    }

    static Arbitrary<Sample> in(Arbitrary<Text> texts) {
        return Combinators.combine(queries(), texts).as(Sample::new);
    }

    boolean matches(Text line) {
        // ISO 8859-1 keeps every byte, so this is right for an ASCII query even in a line that is not valid UTF-8.
        return new String(line.bytes(), ISO_8859_1).contains(query);
    }

    List<Text> matchingLines() {
        return text.lines().stream().filter(this::matches).toList();
    }

    /** The matching lines, each behind the label. */
    Text behind(String label) {
        return Text.join(matchingLines().stream().map(Text.of(label)::plus).toList());
    }
}
