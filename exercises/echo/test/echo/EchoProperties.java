package echo;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Stage;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules that hold for every input. */
class EchoProperties {
    private final Tool echo = Tool.of("echo");

    @Property
    @Stage("words")
    void joinsAnyArgumentsWithOneSpace(@ForAll("words") List<String> words) {
        assertThat(echo.run(words)).succeeds().printed(String.join(" ", words) + "\n");
    }

    @Property
    @Stage("newline")
    void dropsOnlyTheLineEnding(@ForAll @IntRange(min = 1, max = 3) int times, @ForAll("words") List<String> words) {
        List<String> args = new ArrayList<>(Collections.nCopies(times, "-n"));
        args.addAll(words);
        assertThat(echo.run(args)).succeeds().printed(String.join(" ", words));
    }

    @Property
    @Stage("newline")
    void printsEverythingFromTheFirstWordOn(
            @ForAll boolean open, @ForAll("word") String first, @ForAll("words") List<String> rest) {
        List<String> words = new ArrayList<>(List.of(first, "-n"));
        words.addAll(rest);
        List<String> args = new ArrayList<>(open ? List.of("-n") : List.of());
        args.addAll(words);
        assertThat(echo.run(args)).succeeds().printed(String.join(" ", words) + (open ? "" : "\n"));
    }

    @Provide
    Arbitrary<String> word() {
        return Arbitraries.oneOf(Generate.words(), Arbitraries.of("", " ", "two  words", " padded ", "50%", "a\\tb"));
    }

    @Provide
    Arbitrary<List<String>> words() {
        return word().list().ofMaxSize(12);
    }
}
