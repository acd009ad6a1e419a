package textool;

import static kata.harness.RunAssert.assertThat;
import static textool.Calls.assertExplains;
import static textool.Calls.textool;

import java.nio.charset.Charset;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules for finding, checking and using the configuration. */
class ConfigProperties {
    @Property(tries = 12)
    @Stage("config")
    void obeysTheFirstConfigurationFound(
            @ForAll boolean option, @ForAll boolean variable, @ForAll("words") String word) {
        Run run = option ? Job.LOWER.with("--config", "option.toml") : Job.LOWER.with();
        for (String place : List.of("option", "variable", "textool")) {
            run = run.file(place + ".toml", "default_input = \"" + place + ".txt\"\n")
                    .file(place + ".txt", place + " " + word + "\n");
        }
        String unlessOption = variable ? "variable" : "textool";
        assertThat(variable ? run.env("TEXTOOL_CONFIG", "variable.toml") : run)
                .succeeds()
                .printed((option ? "option" : unlessOption) + " " + word + "\n");
    }

    @Property(tries = 8)
    @Stage("config")
    void drawsTheLimitAtTheExactByte(@ForAll Job job, @ForAll("texts") String start, @ForAll boolean piped) {
        String text = start + "the end\n";
        long size = Text.of(text).size();
        Run run = piped ? job.with().stdin(text) : job.with("-i", "in.txt").file("in.txt", text);
        assertThat(run.file("textool.toml", limit(size))).succeeds().printed(job.resultOf(text));

        Run tooLarge = piped
                ? job.with("-o", "out.txt").stdin(text)
                : job.with("-i", "in.txt").file("in.txt", text);
        assertExplains(tooLarge.file("textool.toml", limit(size - 1)), 1, "max_file_size");
    }

    @Property(tries = 8)
    @Stage("config")
    void readsAnyEncoding(@ForAll("encodings") String encoding, @ForAll("words") String word) {
        String text = word + " caf\u00e9\n";
        Run run = Job.UPPER
                .with()
                .stdin(Text.of(text.getBytes(Charset.forName(encoding))))
                .file("textool.toml", "[settings]\nencoding = \"" + encoding + "\"\n");
        assertThat(run).succeeds().printed(Job.UPPER.resultOf(text));
    }

    @Property(tries = 6)
    @Stage("config")
    void showsAConfigurationThatWorksTheSame(@ForAll("words") String word) {
        String name = "f" + word + ".txt";
        Run show = textool("config", "show").file("textool.toml", "default_input = '" + name + "'\n");
        assertThat(show).succeeds();
        assertThat(Job.LOWER.with().file("textool.toml", show.stdout()).file(name, word + "\n"))
                .succeeds()
                .printed(word + "\n");
    }

    @Property(tries = 6)
    @Stage("config")
    void explainsAnyUnknownKey(@ForAll("words") String word, @ForAll boolean inSettings) {
        String toml = (inSettings ? "[settings]\n" : "") + "my_" + word + " = 1\n";
        assertExplains(textool("config", "validate").file("textool.toml", toml), 1, "my_" + word);
    }

    @Example
    @Stage("config")
    void generatesAFileThatIsValid() {
        Run generate = textool("config", "generate", "-o", "new.toml");
        assertThat(generate)
                .succeeds()
                .printed("")
                .obeys(
                        "Afterwards new.toml should hold the defaults, such as max_file_size = 1048576.",
                        run -> run.filesLeft().entries().get("new.toml") instanceof Entry.File file
                                && file.content().toString().contains("max_file_size = 1048576\n"));
        assertThat(textool("config", "validate", "--config", "new.toml").files(generate.filesLeft()))
                .succeeds();
    }

    @Example
    @Stage("config")
    void showsNoPathThatIsNotSet() {
        assertThat(textool("config", "show"))
                .succeeds()
                .obeys(
                        "No line should set default_input or default_output_dir, as the configuration has neither.",
                        run -> run.stdout().toString().lines().noneMatch(line -> line.startsWith("default_")));
    }

    private static String limit(long bytes) {
        return "[settings]\nmax_file_size = " + bytes + "\n";
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("utf-8", "iso-8859-1", "windows-1252", "UTF-16LE", "utf-16be");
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
