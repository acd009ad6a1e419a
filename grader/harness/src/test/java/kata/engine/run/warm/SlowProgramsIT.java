package kata.engine.run.warm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.sandbox.Sandbox;
import kata.harness.data.Text;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time and lifetime are behaviour: where they could decide a run, a real process must. */
class SlowProgramsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   TIME_LIMIT | | var out = new FileOutputStream(FileDescriptor.out); for (int b; (b = System.in.read()) >= 0; ) out.write(b);
   TIME_LIMIT | | var in = new FileInputStream(FileDescriptor.in); while (in.read() >= 0) { }
   TIME_LIMIT | | for (int b; (b = System.in.read()) >= 0; ) System.out.print((char) b);
   EXITED | | for (long end = System.nanoTime() + 750_000_000; System.nanoTime() < end; ) { }
   EXITED | static int down(int n) { return n == 0 ? 0 : down(n - 1) + 1; } | System.out.print(down(9_000));
   EXITED | protected void finalize() { System.err.print("late"); } | new Demo();
   """)
    void endAlikeInBothRunners(Outcome.Ending ending, String members, String main) {
        Invocation call = Invocation.of(List.of())
                .withStdin(Text.of("0123456789").repeat(3_000_000))
                .withSeconds(1);
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo(members == null ? "" : members, main))) {
            Program.Java program = SampleLabs.program(compiler.build(SampleLabs.lab(folder)));
            try (Runner process = RunnerKind.PROCESS.open(program);
                    WarmRunner warm = new WarmRunner(program, Sandbox.NONE)) {
                Outcome real = process.run(call);
                assertThat(real.ending()).isEqualTo(ending);
                assertThat(warm.run(call)).isEqualTo(real);
                // Only there does the handing over not depend on how busy the machine is.
                if (ending == Outcome.Ending.TIME_LIMIT || main.contains("new Demo")) {
                    assertThat(warm.handOvers()).isOne();
                }
            }
        }
    }
}
