package hello;

import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Stage;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules that hold for every input. */
class HelloProperties {
    private final Tool hello = Tool.of("hello");

    @Property
    @Stage("names")
    void printsOneLineForEachName(@ForAll("names") List<String> names) {
        assertThat(hello.run(names)).succeeds().printed(greetings("Hello", names));
    }

    @Property
    @Stage("channels")
    void usesAnyGreeting(@ForAll("words") String greeting, @ForAll("names") List<String> names) {
        assertThat(hello.run(names).env("GREETING", greeting)).succeeds().printed(greetings(greeting, names));
    }

    @Property
    @Stage("channels")
    void greetsLinesOfInputLikeArguments(@ForAll("names") List<String> names) {
        String lines = names.stream().map(name -> name + "\n").collect(joining());
        assertThat(hello.run("-").stdin(lines)).succeeds().printed(greetings("Hello", names));
    }

    @Property
    @Stage("errors")
    void refusesAnOptionWhereverItStands(
            @ForAll("names") List<String> names, @ForAll("words") String word, @ForAll int place) {
        List<String> args = new ArrayList<>(names);
        args.add(Math.floorMod(place, names.size() + 1), "-" + word);
        assertThat(hello.run(args)).printed("").failsWith(2).complainedAbout("-" + word);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.oneOf(Generate.words(), Arbitraries.of("Mary Ann", "Jean-Luc", "O'Neil", " padded "))
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    private static String greetings(String greeting, List<String> names) {
        return names.stream().map(name -> greeting + " " + name + "\n").collect(joining());
    }
}
