package textool;

import static textool.Calls.assertExplains;
import static textool.Calls.textool;

import kata.harness.Generate;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules for runs that fail. */
class ErrorProperties {
    @Property(tries = 10)
    @Stage("errors")
    void explainsAnyMissingInput(@ForAll Job job, @ForAll("names") String name) {
        assertExplains(job.with("-i", name), 1, name);
    }

    @Property(tries = 8)
    @Stage("errors")
    void explainsAnyMissingOutputFolder(@ForAll Job job, @ForAll("names") String folder) {
        assertExplains(job.with("-o", folder + "/out.txt").stdin("one\n"), 1, folder);
    }

    @Property(tries = 8)
    @Stage("errors")
    void explainsAnyUnknownOption(@ForAll Job job, @ForAll("words") String word) {
        assertExplains(job.with("--zz" + word), 2, "--zz" + word);
    }

    @Property(tries = 10)
    @Stage("errors")
    void keepsTheOutputWhereverTheInputGoesBad(
            @ForAll Job job, @ForAll("names") String name, @ForAll("texts") String before, @ForAll boolean atTheEnd) {
        // This byte starts a character of two, and the second never comes.
        Text input = Text.of(before).plus(Text.of(new byte[] {(byte) 0xc3})).plus(atTheEnd ? "" : " more\n");
        assertExplains(job.with("-i", name, "-o", "out.txt").file(name, input).file("out.txt", "precious\n"), 1, name);
    }

    @Example
    @Stage("errors")
    void addsASuggestionToEachKindOfWrongCall() {
        assertExplains(textool("shuffle"), 2, "shuffle");
        assertExplains(textool("transform", "shout"), 2, "shout");
        assertExplains(textool("filter"), 2, "-p");
    }

    @Provide
    Arbitrary<String> names() {
        return Generate.fileNames();
    }

    @Provide
    Arbitrary<String> texts() {
        return Generate.unicodeTexts().map(Text::toString);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }
}
