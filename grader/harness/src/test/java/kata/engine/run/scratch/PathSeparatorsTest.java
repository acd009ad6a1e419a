package kata.engine.run.scratch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathSeparatorsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "farm\\shed\\saw     | farm/shed/saw",
                "..\\farm: gone\\x   | ../farm: gone/x",
                "/scratch\\work\\farm | /scratch/work/farm",
                "farm/\\shed         | farm/shed",
                "M-\\ and a\\tb      | M-\\ and a\\tb",
                "farm\\other         | farm\\other",
                "shed\\farm          | shed\\farm"
            })
    void onlyABackslashBetweenTheRunsOwnNamesIsASeparator(String printed, String judged) {
        Tree files = Tree.EMPTY.withFile("farm/shed/saw", Text.of("it says shed\\farm"));
        PathSeparators separators =
                new PathSeparators(Invocation.of(List.of("gone/x")).withFiles(files), files);
        Tree left = files.withFile("log", Text.of(printed));
        Outcome outcome =
                separators.withSlashes(new Outcome(Outcome.Ending.EXITED, 0, Text.of(printed), Text.of(printed), left));
        assertThat(outcome)
                .isEqualTo(new Outcome(
                        Outcome.Ending.EXITED,
                        0,
                        Text.of(judged),
                        Text.of(judged),
                        files.withFile("log", Text.of(judged))));
    }
}
