package kata.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.code.CodeFinding.FindingKind;
import kata.engine.explain.SlipCauses;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlipScannerIT {
    @TempDir
    Path folder;

    private List<FindingKind> slipsIn(String main) {
        try (LabCompiler compiler =
                SampleLabs.builder(SampleLabs.demo("static int count; static BufferedReader in;", main))) {
            return SampleLabs.program(compiler.build(SampleLabs.lab(folder))).code().findings().stream()
                    .filter(finding -> !SlipCauses.of(finding).isEmpty())
                    .map(CodeFinding::kind)
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        if (args[0] != "-") {}                                              # STRING_IDENTITY
        args[0].trim();                                                     # DROPPED_RESULT
        for (int i = 0; i < 2; i++); { count++; }                           # EMPTY_BODY
        for (String arg : args); { count++; }                               # EMPTY_BODY
        switch (count) { case 0: count++; case 1: count--; }                # FALL_THROUGH
        int count = 3;                                                      # HIDDEN_FIELD
        while (in.readLine() != null) { args[1] = in.readLine(); }          # READ_AND_DROPPED
        args = args[0].split(".");                                          # SPLIT_AT_PATTERN
        args = args[0].split("|");                                          # SPLIT_AT_PATTERN
        System.getProperty("GREETING");                                     # ASKS_PROPERTY
        for (String arg : args) { System.out.println(args[0]); }            # IGNORES_LOOP_VARIABLE
        count = count++;                                                    # NEVER_COUNTS
        """)
    void aSlipIsFound(String main, FindingKind kind) {
        assertThat(slipsIn(main)).containsExactly(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (args[0] == null || count == 1) {}",
                "while (in.read() != -1);",
                "if (args[0].indexOf('=') > 0) { count++; }",
                "switch (count) { case 0: main(args); case 1: count++; }",
                "while (in.readLine() != null) { count++; }",
                "while (in.read(new char[1]) != -1) { in.read(); }",
                "String line; while ((line = in.readLine()) != null) { args[0] = line + in.readLine(); }",
                "switch (count) { case 0: case 1: count++; break; case 2: count++; /* falls through */ case 3: System.exit(1); default: }",
                "switch (count) { case 0 -> count++; default -> count--; }",
                "if (count > 0); else { count = -count; }",
                "boolean more; if (more = count > 0) { count = count + 'a'; }",
                "int count = 3; args[count] = \"\";",
                "args = args[0].split(\",\"); args = args[0].split(args[1]); System.getenv(); System.getenv(args[0]);",
                "for (int i = 1; i < args.length; i++) { args[i] = args[0]; }",
                "for (int i = 1; i <= args.length; i++) { count += args[i - 1].length(); }",
                "if (args == null || args.length == 0 || args[0].indexOf('a') > 1) { int other = 0; count = other++; }"
            })
    void whatIsMeantIsLeftAlone(String main) {
        assertThat(slipsIn(main)).isEmpty();
    }
}
