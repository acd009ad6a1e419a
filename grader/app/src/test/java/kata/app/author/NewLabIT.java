package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An instructor's own course, with nothing but the jar. */
class NewLabIT {
    @TempDir
    Path folder;

    private String kata(int status, Object... args) {
        return outputOf(status, Checkout.kata(folder, args));
    }

    private static String on(Path course, int status, Object... args) {
        return outputOf(
                status,
                Checkout.kataHere(Stream.concat(Stream.of(args), Stream.of("--course", course))
                        .toArray()));
    }

    private static String outputOf(int status, Checkout.Result result) {
        assertThat(result.status()).as(result.output()).isEqualTo(status);
        return result.output();
    }

    @Test
    void aNewLabIsSoundAtOnceAndGradesASubmission() {
        assertThat(kata(2, "new", "mytool")).contains("--course DIR");
        assertThat(kata(0, "new", "mytool", "--course", "own course"))
                .contains("kata check mytool --course 'own course'");
        assertThat(kata(0, "check", "--course", "own course")).contains("Sound: mytool.");

        Folders.write(
                folder.resolve("work/Mytool.java"),
                "class Mytool { public static void main(String[] a) { System.out.print(\"right\\nleft\\n\"); } }");
        assertThat(kata(0, "grade", "work", "--course", "own course")).contains("Total: 50 of 100");
        Path course = folder.resolve("own course");
        assertThat(on(course, 0, "grade", course.resolve("solutions"))).contains("Total: 100 of 100");
        assertThat(on(course, 2, "new", "mytool")).contains("exists already");
        assertThat(on(course, 2, "new", "true")).contains("cannot name a lab");
    }

    @Test
    void aNewLabIsWiredIntoTheBuildAndTheCourseAsTheyWereSaved() {
        Checkout.cloneTo(folder);
        Path manifest = folder.resolve("exercises/course.toml");
        Folders.write(
                manifest,
                "\ufefftitle = 'caf\u00e9'\r\nlabs = [ # not 'x'\r\n  'hello', # first\r\n]\r\ncounted = ['hello']\r\n"
                        .getBytes(StandardCharsets.UTF_16LE));

        assertThat(outputOf(0, Checkout.kataHereIn(folder, "", "new", "mytool")))
                .contains("add it to 'counted'");

        assertThat(new String(Folders.read(manifest), StandardCharsets.UTF_16LE))
                .contains("caf\u00e9", "'hello', \"mytool\", # first\r\n");
        assertThat(folder.resolve("solutions/pom.xml")).content().contains("<source>mytool/src</source>");
    }

    @Test
    void casesAreRecordedAfterAReview() {
        on(folder, 0, "new", "turn");
        Path cases = folder.resolve("exercises/turn/cases/basics.toml");
        String draft = """
                [[case]]
                name = "one" # stays
                stdout = '''
                wrong
                '''
                args = ["a", "\u00e9"]
                [[case.mistake]]
                cause = "stays too"
                """;
        Folders.write(cases, draft);
        assertThat(kata(2, "record", "turn")).contains("- wrong", "+ stdout = \"\\u00e9\\na\\n\"", "Add --yes");
        assertThat(cases).hasContent(draft);
        on(folder, 0, "record", "turn", "--yes");
        assertThat(cases).content().contains("# stays", "stays too").doesNotContain("wrong");
        assertThat(on(folder, 0, "record", "turn", "basics")).contains("Every case already agrees");
        assertThat(on(folder, 2, "record", "turn", "basic")).contains("has no stage");

        Folders.write(cases, """
                [[case]]
                name = "files and bytes"
                files = { old = "x", kept = "y" }
                args = ['mv old new; mkdir d; ln -s d l; printf "\\377"; exit 3']
                [[case]]
                name = "floods"
                args = ["yes"]
                """);
        assertThat(on(folder, 2, "record", "turn", "--from", "sh -c", "--yes")).contains("floods\n  Not recorded");
        assertThat(cases)
                .content()
                .contains(
                        "stdout = { hex = \"ff\" }",
                        "status = 3",
                        "stderr = \"\"",
                        "removes = [\"old\"]",
                        "writes = { \"d\" = { folder = true }, \"l\" = { link = \"d\" }, \"new\" = \"x\" }");
    }
}
