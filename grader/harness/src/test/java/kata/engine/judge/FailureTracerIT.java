package kata.engine.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        int n = new Scanner("a").nextInt();                                # Ask hasNextInt() first
        "".charAt(0);                                                      # fails on an empty string
        args[0] = "a".substring(2);                                        # substring was asked
        args[args.length - 2] = "";                                        # The index is -1
        Integer.parseInt("99999999999");                                   # too large for this type
        new FileReader(args[0]);                                           # An option was taken for a file
        new FileReader(".");                                               # A folder is opened as if it were a file
        Files.createDirectory(Path.of("."));                               # exists already
        "a".matches("*");                                                  # Pattern.quote
        int n = 1 / (args.length - 1);                                     # divides by zero
        int[] all = new int[-args.length];                                 # negative size
        Object text = "1"; Integer n = (Integer) text;                     # A cast never converts
        java.util.regex.Pattern.compile("a").matcher("a").group();         # Call find() first
        var once = Arrays.stream(args); once.count(); once.count();        # only once
        throw new IllegalStateException("bad");                            # throws this exception itself
        String[] slots = new String[1]; slots[0].length();                 # A slot of slots is still null
        new File("none").listFiles()[0].length();                          # return null for anything but a folder
        Path.of("a").getParent().toString();                               # has no parent
        int n = new HashMap<String, Integer>().get("a");                   # getOrDefault
        new ArrayDeque<String>().poll().length();                          # queue is empty
        System.getProperty("none").length();                               # come from System.getenv
        System.out.print(List.of("o", "k"));                               # A whole list was printed
        System.out.print("OK");                                            # Upper and lower case differ
        System.out.print("ok!");                                           # The punctuation differs
        System.out.print("okok");                                          # printed twice
        System.out.print("o k");                                           # The spaces or tabs differ
        System.err.println("-n: not found"); System.exit(1);               # -n was taken for a file's name
        System.err.println("That went wrong"); System.exit(1);             # but this call is valid
        System.out.print("ok"); System.exit(-1);                           # reaches the shell as 255
        """)
    void aCommonMistakeGetsItsCause(String main, String cause) {
        assertThat(screen("", main, "", RunnerKind.WARM)).contains(cause);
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
    void aWriterThatFlushesItselfIsNotToldTo() {
        assertThat(screen("", "new PrintWriter(System.out);", "", RunnerKind.WARM))
                .contains("still in a buffer");
        assertThat(screen("", "new PrintWriter(System.out, true);", "", RunnerKind.WARM))
                .doesNotContain("Likely cause");
    }

    @Test
    void aMistakeWithoutSignsIsNeverShown() {
        assertThat(screen("", "System.out.print(1);", "[[case.mistake]]\ncause = 'a guess'\n", RunnerKind.WARM))
                .doesNotContain("a guess");
    }
}
