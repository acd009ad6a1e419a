package textool;

import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;

import java.util.stream.IntStream;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.data.Stage;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules that a program can break only once it cuts its input into pieces. */
class LargeProperties {
    @Property(tries = 18)
    @Stage("large")
    void givesTheSameResultWhereverLinesAndBuffersEnd(@ForAll Job job, @ForAll("untidyTexts") String text) {
        assertThat(job.with().stdin(text)).succeeds().printed(job.resultOf(text));
    }

    /** Threads need a real process for each run, so there is one try, and it goes through all subcommands. */
    @Property(tries = 1)
    @Stage("large")
    void givesTheSameBytesWithSeveralJobs(@ForAll("words") String word, @ForAll @IntRange(min = 2, max = 6) int jobs) {
        // Numbered lines, so that no two chunks can change places unseen.
        String text = IntStream.range(0, 20_000)
                .mapToObj(number -> number + " " + word + (number % 3 == 0 ? " Heron\n" : " \u00dcbung,\r\n"))
                .collect(joining());
        for (Job job : Job.values()) {
            Run run = job.with("-i", "in.txt", "--jobs", String.valueOf(jobs)).file("in.txt", text);
            assertThat(run.seconds(10)).succeeds().printed(job.resultOf(text));
        }
    }

    @Provide
    Arbitrary<String> untidyTexts() {
        Arbitrary<String> padding =
                Arbitraries.of(0, 8191, 65_534, 65_535, 131_071).map("x"::repeat);
        Arbitrary<String> rest = Arbitraries.of(
                        "\n", "\r\n", "\r", " ", "Tide", "heron,", "\u00e9t\u00e9", "\ud83c\udf0a", "MUD")
                .list()
                .ofMinSize(4)
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
        return Combinators.combine(rest, padding, rest, Arbitraries.of(true, false))
                .as((first, pad, last, padFirst) -> padFirst ? pad + first + last : first + pad + last);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }
}
