package kata.engine.run.warm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.sandbox.Sandbox;
import kata.harness.data.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A loop is cut short only where it is proved never to end. */
class EndlessLoopsIT {
    private static final Invocation CALL = Invocation.of(List.of()).withStdin(Text.of("one\n\ntwo\n"));

    private static final List<String> ENDLESS = List.of(
            "while (true) { }",
            "long turns = 0; for (;;) { turns = turns * 31 + 1; }",
            "int lines = 0; for (Scanner in = new Scanner(System.in); in.hasNextLine(); ) { lines++; } System.out.print(lines);",
            "while ((char) System.in.read() != -1) { }",
            "var in = new BufferedReader(new InputStreamReader(System.in)); for (String line = in.readLine(); line != null; ) { if (line.isEmpty()) continue; System.out.print(line); line = in.readLine(); }",
            "double half = 1; for (int i = 0; i < 9 && half >= 0; i = (i + 1) % 5) { for (int k = 0; k < 3; k++) { same(k); } half /= 2; }");

    /** Each comes back to its head with the same variables, or nearly so. */
    private static final List<String> ENDING = List.of(
            "while (++count < 1000) { }",
            "while (step()) { }",
            "for (int[] cell = {0}; cell[0] < 1000; ) { cell[0]++; }",
            "for (List<Integer> all = new ArrayList<>(); all.size() < 1000; ) { all.add(1); }",
            "while (System.in.read() >= 0) { }",
            "for (var in = new BufferedReader(new StringReader(\"\\n\".repeat(99))); in.readLine() != null; ) { }",
            "for (long end = System.nanoTime() + 5_000_000; System.nanoTime() < end; ) { }",
            "Ask more = new Scanner(\"a \".repeat(99) + \"b\")::next; while (!more.next().equals(\"b\")) { }",
            "int left = 1000; try { for (int part = 0; ; part = part + 1 / left) { left--; } } catch (ArithmeticException end) { }",
            "int hidden = 0; for (boolean done = false; !done; ) { hidden += 3; done = hidden > 3000; }",
            "for (int i = 0; i < 9; i++) { same(1); }",
            "for (float x = 0; x < 99; x++) { new StringBuilder(x > 5 ? \"a\" : \"b\"); }",
            "for (String rest = \"x\".repeat(99); !rest.isEmpty(); ) { rest = rest.substring(1); }");

    private static final String MEMBERS = """
            interface Ask { String next(); }
            static int count;
            static boolean step() { return ++count < 1000; }
            static void same(int depth) { for (int i = 0; i < 2; i++) { if (depth > 0) same(depth - 1); } }
            """;

    @TempDir
    Path folder;

    @Test
    void onlyLoopsThatRepeatTheirStateAreCutShort() {
        List<String> loops = Stream.concat(ENDLESS.stream(), ENDING.stream()).toList();
        String members = IntStream.range(0, loops.size())
                .mapToObj(i -> "static void loop" + i + "(String[] args) throws Exception { " + loops.get(i) + " }\n")
                .collect(joining("", MEMBERS, ""));
        String main = IntStream.range(0, loops.size())
                .mapToObj(i -> "case " + i + " -> loop" + i + "(args);")
                .collect(joining("", "switch (Integer.parseInt(System.getenv(\"LOOP\"))) {", "}"));
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo(members, main));
                WarmRunner warm =
                        new WarmRunner(SampleLabs.program(compiler.build(SampleLabs.lab(folder))), Sandbox.NONE)) {
            for (int i = 0; i < loops.size(); i++) {
                assertThat(warm.run(CALL.withEnv("LOOP", Integer.toString(i))))
                        .as(loops.get(i))
                        .extracting(Outcome::ending, Outcome::status)
                        .containsExactly(i < ENDLESS.size() ? Outcome.Ending.TIME_LIMIT : Outcome.Ending.EXITED, 0);
                assertThat(warm.handOvers()).as(loops.get(i)).isZero();
            }
        }
    }

    @Test
    void aLoopThatAnotherThreadEndsIsLeftToRun() {
        String main =
                "if (args.length > 0) while (true) { } new Thread(() -> { for (long i = 0; i < 9_000_000; i++) { } done = true; }).start(); while (!done) { }";
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo("static volatile boolean done;", main));
                WarmRunner warm =
                        new WarmRunner(SampleLabs.program(compiler.build(SampleLabs.lab(folder))), Sandbox.NONE)) {
            assertThat(warm.run(Invocation.of(List.of("spin")).withSeconds(1)).ending())
                    .isEqualTo(Outcome.Ending.TIME_LIMIT);
            assertThat(warm.run(CALL).ending()).isEqualTo(Outcome.Ending.EXITED);
        }
    }
}
