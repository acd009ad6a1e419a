package kata.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import kata.harness.data.Text;

/** Small labs and programs for the harness's own tests. */
public final class SampleLabs {
    public static final String LAB_TOML = """
            title = "a sample"
            main = "Demo"
            libraries = ["picocli"]

            [[stage]]
            id = "first"
            title = "The first"
            points = 40
            hints = ["a", "b", "c"]

            [[stage]]
            id = "second"
            title = "The second"
            points = 60
            hints = ["a", "b", "c"]
            """;

    private SampleLabs() {}

    /** A course of one lab, "demo", with further files given as path and text. */
    public static Lab lab(Path folder, String... pathsAndTexts) {
        write(folder, "course.toml", "title = 'sample'\nlabs = ['demo']\n", "demo/lab.toml", LAB_TOML);
        write(folder.resolve("demo"), pathsAndTexts);
        return Course.read(folder).lab("demo");
    }

    public static void write(Path folder, String... pathsAndTexts) {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            Folders.write(folder.resolve(pathsAndTexts[i]), pathsAndTexts[i + 1]);
        }
    }

    public static String demo(String members, String main) {
        return "import java.io.*; import java.nio.file.*; import java.util.*;\npublic class Demo {\n" + members
                + "\npublic static void main(String[] args) throws Exception {\n" + main + "\n}}\n";
    }

    public static LabCompiler builder(String source) {
        return new LabCompiler(new Sources(List.of(new SourceFile("Demo.java", source)), List.of()));
    }

    public static Program.Java program(BuildResult build) {
        assertThat(build).isInstanceOf(BuildResult.Ready.class);
        return (Program.Java) ((BuildResult.Ready) build).program();
    }

    public static Outcome printing(Invocation call, Text stdout) {
        return new Outcome(Outcome.Ending.EXITED, 0, stdout, Text.EMPTY, call.files());
    }
}
