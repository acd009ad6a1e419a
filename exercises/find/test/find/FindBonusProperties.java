package find;

import static find.Listed.TOP;
import static kata.harness.RunAssert.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules of the bonus stages. */
class FindBonusProperties {
    /** How tightly an expression holds together, from loose to tight. */
    enum Binding {
        OR,
        AND,
        SINGLE
    }

    /** Arguments, and what they mean. They have parentheses only where the meaning needs them. */
    record Expression(String words, Binding binding, Predicate<Listed> meaning) {
        Expression or(Expression other) {
            return new Expression(words + " -o " + other.words, Binding.OR, meaning.or(other.meaning));
        }

        Expression and(Expression other) {
            String both = within(Binding.AND) + " " + other.within(Binding.AND);
            return new Expression(both, Binding.AND, meaning.and(other.meaning));
        }

        Expression negate() {
            return new Expression("! " + within(Binding.SINGLE), Binding.SINGLE, meaning.negate());
        }

        private String within(Binding outer) {
            return binding.compareTo(outer) < 0 ? "( " + words + " )" : words;
        }
    }

    private final Tool find = Tool.of("find");

    @Property
    @Stage("extras")
    void comparesSizesInWholeUnits(
            @ForAll("trees") Tree tree,
            @ForAll @IntRange(min = -1, max = 1) int sign,
            @ForAll @IntRange(max = 3) int count) {
        String size = List.of("-", "", "+").get(sign + 1) + count + "k";
        Predicate<Listed> wanted = listed -> listed.entry() instanceof Entry.File file
                && Long.signum((file.content().size() + 1023) / 1024 - count) == sign;
        assertThat(find.run(TOP, "-type", "f", "-size", size).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, wanted));
    }

    @Property(tries = 15)
    @Stage("extras")
    void listsExactlyWhatIsEmpty(@ForAll("trees") Tree tree) {
        Predicate<Listed> empty = listed -> listed.entry() instanceof Entry.File file
                ? file.content().isEmpty()
                : Listed.all(TOP, tree).noneMatch(other -> other.path().startsWith(listed.path() + "/"));
        assertThat(find.run(TOP, "-empty").files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, empty));
    }

    @Property
    @Stage("logic")
    void obeysAnyExpression(@ForAll("expressions") Expression expression) {
        Tree tree = Listed.filesCalled(List.of("aa", "ab", "ba", "bb", "axa/aa", "axb/ab", "bxa/ba", "bxb/bb"));
        List<String> args =
                Stream.of((TOP + " " + expression.words()).split(" ", -1)).toList();
        assertThat(find.run(args).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, expression.meaning()));
    }

    @Provide
    Arbitrary<Tree> trees() {
        Arbitrary<Text> contents =
                Arbitraries.of(0, 1, 1023, 1024, 1025, 2048, 2049).map(size -> Text.of("x".repeat(size)));
        return Generate.trees(Generate.fileNames(), contents);
    }

    @Provide
    Arbitrary<Expression> expressions() {
        return expressionsOfDepth(3);
    }

    private static Arbitrary<Expression> expressionsOfDepth(int depth) {
        Arbitrary<Expression> tests = Arbitraries.of(
                new Expression(
                        "-type f", Binding.SINGLE, listed -> listed.type().equals("f")),
                new Expression(
                        "-name a*", Binding.SINGLE, listed -> listed.name().startsWith("a")),
                new Expression(
                        "-name *b", Binding.SINGLE, listed -> listed.name().endsWith("b")));
        if (depth == 0) {
            return tests;
        }
        Arbitrary<Expression> part = expressionsOfDepth(depth - 1);
        return Arbitraries.oneOf(
                tests,
                part.map(Expression::negate),
                Combinators.combine(part, part).as(Expression::and),
                Combinators.combine(part, part).as(Expression::or));
    }
}
