package find;

import static find.Listed.TOP;
import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The rule of {@code -name}, over globs that are made from the names they are tried on. */
class FindGlobProperties {
    /** A glob, and a regular expression that means the same. */
    record Wildcard(String glob, String regex) {
        Wildcard plus(Wildcard more) {
            return new Wildcard(glob + more.glob, regex + more.regex);
        }
    }

    /** A glob, with names that were made to fit it or to miss it narrowly. */
    record Search(Wildcard wildcard, Tree tree) {}

    private final Tool find = Tool.of("find");

    @Property(tries = 40)
    @Stage("glob")
    void listsExactlyTheNamesThatFitTheGlob(@ForAll("searches") Search search) {
        Wildcard wildcard = search.wildcard();
        Text expected = Listed.linesOf(search.tree(), listed -> listed.name().matches(wildcard.regex()));
        assertThat(find.run(TOP, "-name", wildcard.glob()).files(search.tree().under(TOP)))
                .succeeds()
                .printedInAnyOrder(expected);
    }

    @Provide
    Arbitrary<Search> searches() {
        // A name ends in a letter, as some systems drop a last dot.
        Arbitrary<String> names = Combinators.combine(
                        Arbitraries.strings().withChars("abc.+{},$").ofMaxLength(4), Arbitraries.of("a", "b", "d"))
                .as(String::concat);
        return Combinators.combine(
                        names, Arbitraries.integers().between(0, 9).list().ofSize(5))
                .as(FindGlobProperties::searchFor);
    }

    private static Search searchFor(String name, List<Integer> choices) {
        Wildcard wildcard = new Wildcard("", "");
        List<String> names = new ArrayList<>(List.of(name, "a" + name, name + "b", "sub/" + name));
        for (int i = 0; i < name.length(); i++) {
            wildcard = wildcard.plus(standingFor(name.substring(i, i + 1), choices.get(i)));
            names.add(name.substring(0, i) + "c" + name.substring(i + 1));
            names.add(name.substring(0, i) + "-d" + name.substring(i + 1));
        }
        return new Search(wildcard, Listed.filesCalled(names));
    }

    private static Wildcard standingFor(String character, int choice) {
        return switch (choice) {
            case 1, 2 -> new Wildcard("*", ".*");
            case 3 -> new Wildcard("?", ".");
            case 4 -> new Wildcard("[a-c]", "[a-c]");
            case 5 -> new Wildcard("[!c]", "[^c]");
            case 6 -> new Wildcard("*" + character, ".*" + Pattern.quote(character));
            default -> new Wildcard(character, Pattern.quote(character));
        };
    }
}
