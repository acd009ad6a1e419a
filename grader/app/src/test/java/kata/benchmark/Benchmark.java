package kata.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Prints the table of docs/performance.md. The arguments are the checkout, and the parts to run or "all". */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> parts = args[1].equals("all")
                ? List.of("learner", "runners", "failures", "threads", "six", "class", "scale", "term")
                : List.of(args[1].split(","));
        Bench bench = new Bench(Path.of(args[0]).toAbsolutePath().normalize());
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors()
                        + " cores\n\n| Work | Time | Against | Time | Ratio | Target |\n|---|---|---|---|---|---|");
        for (String part : parts) {
            switch (part) {
                case "learner" -> new LearnerLoop(bench).measure();
                case "runners" -> new Grading(bench).runners();
                case "failures" -> new Grading(bench).failures();
                case "threads" -> new Grading(bench).threads();
                case "six" -> new Grading(bench).sixLabsAgainstMaven();
                case "class" -> new Grading(bench).againstMaven();
                case "scale" -> new Grading(bench).scale();
                case "term" -> new Grading(bench).term();
                default ->
                    throw new IllegalArgumentException("There is no part '" + part + "'. See docs/performance.md.");
            }
        }
    }
}
