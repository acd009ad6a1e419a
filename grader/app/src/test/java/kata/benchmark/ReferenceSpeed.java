package kata.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.run.Program;
import kata.engine.run.process.JavaCommand;
import kata.engine.run.scratch.TreeWriter;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** The references against GNU's tools, on input that is in the page cache. */
record ReferenceSpeed(Bench bench) {
    private static final long GIGABYTE = 1L << 30;

    void measure() throws IOException, InterruptedException {
        Path data = Files.createDirectory(bench.folder.resolve("data"));
        String lines = IntStream.range(0, 1000)
                .mapToObj(n -> "line " + n + " of a long and rather dull text about " + (n == 500 ? "herons" : "rivers")
                        + "\n")
                .collect(joining());
        TreeWriter.layOut(
                Tree.EMPTY
                        .withFile("big", Text.of(lines).repeat(GIGABYTE / lines.length()))
                        .withFile("small", Text.of(lines))
                        .withFolder("empty"),
                data,
                target -> target);
        for (int file = 0; file < 200_000; file++) {
            Files.createFile(Files.createDirectories(data.resolve("tree/" + file / 10_000 + "/" + file / 100))
                    .resolve("file" + file));
        }
        // Through a pipe, so that every byte really is written: GNU's tools take short cuts to /dev/null.
        compare(data, "head", "head", "%s -n 100000000 %s | wc -c", "big", "small", 2);
        compare(data, "tail", "tail", "cat %2$s | %1$s -n 10 | wc -c", "big", "small", 2);
        compare(data, "cp", "cp", "%s %s copy; wc -c < copy; rm copy", "big", "small", 2);
        compare(data, "cat", "cat", "%s %s | wc -c", "big", "small", 2);
        compare(data, "minigrep", "grep -F", "%s herons %s | wc -c", "big", "small", 3);
        compare(data, "find", "find", "%s %s | wc -c", "tree", "empty", 3);
        Folders.delete(data);
    }

    private void compare(Path data, String id, String gnu, String line, String large, String tiny, int target)
            throws IOException, InterruptedException {
        Course course = Course.read(bench.clone);
        try (LabCompiler compiler =
                new LabCompiler(Reference.require(course, course.lab(id)).sources())) {
            Program.Java program = (Program.Java) compiler.build(course.lab(id)).require(id);
            String java = JavaCommand.asRealTool(program, List.of()).stream()
                    .map(word -> "'" + word.replace("'", "'\\''") + "'")
                    .collect(joining(" "));
            String size = bench.time(shell(data, line, gnu, large), "").output();
            double startUp = bench.median(shell(data, line, java, tiny), "");
            Bench.slower(
                    "`"
                            + line.formatted(id, large)
                                    .replaceFirst("( \\||;) wc .*", "")
                                    .replace("|", "\\|") + "`, less JVM start-up",
                    bench.median(shell(data, line, java, large), size) - startUp,
                    "GNU `" + gnu + "`",
                    bench.median(shell(data, line, gnu, large), size),
                    "at most " + target);
        }
    }

    private static List<String> shell(Path data, String line, String tool, String input) {
        return List.of("sh", "-c", "cd \"$0\"; " + line.formatted(tool, input), data.toString());
    }
}
