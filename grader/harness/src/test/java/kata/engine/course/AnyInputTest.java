package kata.engine.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.SampleLabs;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Whatever a manifest or a case file holds, reading it gives a value or a message that says where the fault is. */
class AnyInputTest {
    private static final String COURSE = """
            title = "t"
            labs = ["demo"]
            counted = ["demo"]
            own_tests = 5
            due = 2030-01-31T23:59:00Z
            weights = { demo = 2.5 }
            late = { percent_per_day = 10, at_most = 50 }
            extensions = { ada = 2030-02-03T00:00:00Z }
            """;

    private static final String CASES = """
            [[case]]
            name = "a case"
            args = ["-n", "1"]
            env = { A = "b" }
            stdin = [{ hex = "ff 00" }, { repeat = "ab", times = 3 }]
            files = { "d/f" = { content = "x", mode = "640" }, "l" = { link = "d" }, "h" = { hardlink = "d/f" } }
            folder = "d"
            steps = [{ await = "x" }, { append = "d/f", text = "y" }, { stop = true }]
            stdout = "x"
            status = 0
            writes = { "e" = { folder = true } }
            removes = ["l"]
            [[case.mistake]]
            stderr_has = ["x"]
            cause = "why"
            """;

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w:.-]+|\\S");

    @Provide
    Arbitrary<String> oddValues() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                        "",
                        "\"\"",
                        "\"..\"",
                        "\"/\"",
                        "\"a\\u0000\"",
                        "\"d\"",
                        "\"l\"",
                        "\"h\"",
                        "-1",
                        "0",
                        "9223372036854775807",
                        "1e999",
                        "nan",
                        "true",
                        "[]",
                        "[[]]",
                        "{}",
                        "[1, \"a\"]",
                        "2030-01-01",
                        "{ forever = \"\" }",
                        "{ forever = \"x\" }",
                        "{ sparse = 9223372036854775807 }",
                        "[".repeat(3000),
                        "\"" + "a".repeat(20_000) + "\"",
                        "forever",
                        "sparse",
                        "hardlink",
                        "\n"),
                Arbitraries.strings().ofMaxLength(6));
    }

    @Property(tries = 300, seed = "1")
    void anyChangedTokenGivesAValueOrAClearError(
            @ForAll @IntRange(max = 2) int file,
            @ForAll @IntRange(max = 999) int place,
            @ForAll("oddValues") String value) {
        List<String> texts = new ArrayList<>(List.of(COURSE, SampleLabs.LAB_TOML, CASES));
        List<MatchResult> tokens = TOKEN.matcher(texts.get(file)).results().toList();
        MatchResult token = tokens.get(place % tokens.size());
        texts.set(
                file,
                new StringBuilder(texts.get(file))
                        .replace(token.start(), token.end(), value)
                        .toString());
        assertValueOrClearError(texts.stream().map(text -> text.getBytes(UTF_8)).toList());
    }

    @Property(tries = 60, seed = "1")
    void anyBytesGiveAValueOrAClearError(@ForAll @IntRange(max = 2) int file, @ForAll @Size(max = 40) byte[] bytes) {
        List<byte[]> contents = new ArrayList<>(Stream.of(COURSE, SampleLabs.LAB_TOML, CASES)
                .map(text -> text.getBytes(UTF_8))
                .toList());
        contents.set(file, bytes);
        assertValueOrClearError(contents);
    }

    @Example
    void theUnchangedFilesAreRead() {
        assertThat(assertValueOrClearError(Stream.of(COURSE, SampleLabs.LAB_TOML, CASES)
                        .map(text -> text.getBytes(UTF_8))
                        .toList()))
                .isTrue();
    }

    /** Returns whether it was a value. */
    private static boolean assertValueOrClearError(List<byte[]> contents) {
        Path folder = Folders.temporary();
        try {
            Folders.write(folder.resolve("course.toml"), contents.get(0));
            Folders.write(folder.resolve("demo/lab.toml"), contents.get(1));
            Folders.write(folder.resolve("demo/cases/first.toml"), contents.get(2));
            Course course = Course.read(folder);
            course.labIds().stream().map(course::lab).forEach(lab -> CaseFiles.read(lab.cases(), lab));
            return true;
        } catch (KataException e) {
            assertThat(e.getMessage())
                    .containsPattern("\\.toml:\\d+: \\S")
                    .hasLineCount(1)
                    .hasSizeLessThan(5000);
            return false;
        } finally {
            Folders.discard(folder);
        }
    }
}
