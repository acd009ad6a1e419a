package kata.engine.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A failure names the learner's line, alike in both runners. */
class FailureTracerIT {
    private static final String CASE = "[[case]]\nname = '%s'\nargs = ['-n']\nstdout = 'ok'\n";

    @TempDir
    Path folder;

    private String screen(String members, String main, String mistakes, RunnerKind kind) {
        Lab lab = SampleLabs.lab(
                folder,
                "cases/first.toml",
                CASE.formatted("one") + mistakes,
                "cases/second.toml",
                CASE.formatted("two"));
        Checks checks = Checks.load(lab);
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo(members, main));
                Runner runner = kind.open(SampleLabs.program(compiler.build(lab)))) {
            return new Judge(checks, runner, 1)
                    .verdict(checks.named("one"))
                    .result()
                    .message();
        }
    }

    private String screen(String members, String main) {
        String warm = screen(members, main, "", RunnerKind.WARM);
        assertThat(screen(members, main, "", RunnerKind.PROCESS)).isEqualTo(warm);
        return warm;
    }

    @Test
    void theEndlessLoopIsShownAndNotTheBusyOnesInsideIt() {
        assertThat(
                        screen(
                                "static void work() { for (int k = 0; k < 20; k++) {} }",
                                "int i = 0;\nwhile (i < 1) {\nfor (int j = 0; j < 20; j++) { work(); }\nSystem.out.print(\"again and again \");\n}"))
                .contains("it loops    Demo.java, line 6:  while (i < 1) {", "This loop never ends");
    }

    @Test
    void aCrashShowsTheLearnersLineAndNotTheLibrarys() {
        assertThat(screen("", "new Scanner(System.in).nextLine();"))
                .contains("Demo.java, line 5:  new Scanner(System.in).nextLine();", "past the end");
        assertThat(screen(
                        "",
                        "String line = new BufferedReader(new InputStreamReader(System.in)).readLine();\nline.trim();"))
                .contains("line 6", "readLine() returns null");
        assertThat(screen("static void f() { f(); }", "f();")).contains("line 3", "calls itself");
    }

    @Test
    void aSlipCountsOnlyWhereTheRunWentThroughIt() {
        String slip = "if (args[0] == \"-n\") { System.out.print(\"ok\"); }";
        assertThat(screen("", slip)).contains("it ran      Demo.java, line 5", "equals(\"-n\")");
        assertThat(screen("", "if (args.length > 5)\n" + slip)).doesNotContain("Likely cause");
        assertThat(screen("", slip.replace("-n", "-x"))).doesNotContain("Likely cause");
    }

    @Test
    void aRefusedCallIsNotBlamedOnTheStreamOrOnTheLabsOwnMistake() {
        String silent = "[[case.mistake]]\nstdout = ''\ncause = 'the lab says so'\n";
        assertThat(screen("", "System.out.println(\"Usage: demo FILE\");", silent, RunnerKind.WARM))
                .contains("does not accept it yet")
                .doesNotContain("System.err");
        assertThat(screen("", "System.err.println(\"Usage: demo FILE\"); System.exit(2);", silent, RunnerKind.WARM))
                .contains("does not accept it yet");
        assertThat(screen("", "", silent, RunnerKind.WARM)).contains("the lab says so");
    }

    @Test
    void aMistakeWithoutSignsIsNeverShown() {
        assertThat(screen("", "System.out.print(1);", "[[case.mistake]]\ncause = 'a guess'\n", RunnerKind.WARM))
                .doesNotContain("a guess");
    }
}
