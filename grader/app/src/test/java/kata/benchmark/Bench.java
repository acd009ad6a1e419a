package kata.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** A scratch copy of the course, and a stopwatch for commands. */
final class Bench {
    /** @param peakBytes the most memory that the process and its descendants held at once, if that was watched */
    record Timing(double seconds, long peakBytes, String output) {}

    final Path checkout;
    final Path folder = Folders.temporary();
    final Path clone = folder.resolve("clone");

    Bench(Path checkout) throws IOException, InterruptedException {
        this.checkout = checkout;
        for (Path file : Folders.filesEnding(checkout, "")) {
            String name = Folders.relative(checkout, file);
            if (!name.matches("(\\.git|\\.kata|out)/.*|(.*/)?target/.*")) {
                Folders.copy(file, clone.resolve(name));
            }
        }
        time(kata("grade", "solutions", "--all"), "Total");
    }

    List<String> kata(String... args) {
        return Stream.concat(Stream.of("sh", clone.resolve("kata").toString()), Stream.of(args))
                .toList();
    }

    static List<String> mavenTest() {
        return List.of("mvn", "-B", "test", "-Dlab=head");
    }

    /** Makes these sources the learner's head. */
    void writeHead(List<SourceFile> sources) {
        write("head", sources);
    }

    void write(String lab, List<SourceFile> sources) {
        Path folder = clone.resolve("exercises/" + lab + "/src");
        Folders.discard(folder);
        sources.forEach(file -> Folders.write(folder.resolve(file.path()), file.text()));
    }

    /** Makes a lab the skeleton again. */
    void reset(String lab) {
        write(
                lab,
                Sources.read(clone.resolve("exercises/" + lab + "/.skeleton")).files());
    }

    List<SourceFile> reference(String lab) {
        return Sources.read(clone.resolve("solutions/" + lab + "/src")).files();
    }

    /** The median of three runs. */
    double median(List<String> command, String expected) throws IOException, InterruptedException {
        return median(List.of(
                time(command, expected).seconds(),
                time(command, expected).seconds(),
                time(command, expected).seconds()));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    Timing time(List<String> command, String expected) throws IOException, InterruptedException {
        return time(command, expected, false);
    }

    /** @param expected text that the output must hold, so that a run which did no work is never timed */
    Timing time(List<String> command, String expected, boolean watchMemory) throws IOException, InterruptedException {
        Path log = folder.resolve("output.txt");
        long peak = 0;
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(clone.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (!process.waitFor(250, TimeUnit.MILLISECONDS)) {
            if (watchMemory) {
                peak = Math.max(
                        peak,
                        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                                .mapToLong(Bench::resident)
                                .sum());
            }
        }
        Timing timing = new Timing((System.nanoTime() - start) / 1e9, peak, SavedText.read(log));
        if (!timing.output().contains(expected)) {
            throw new IllegalStateException(command + " did not print '" + expected + "':\n" + timing.output());
        }
        return timing;
    }

    /** Shared pages count once for each process, which errs on the high side. */
    private static long resident(ProcessHandle process) {
        try {
            return Long.parseLong(Files.readString(Path.of("/proc/" + process.pid() + "/statm"))
                            .split(" ")[1])
                    << 12;
        } catch (IOException gone) {
            return 0;
        }
    }

    static void faster(String work, double seconds, String against, double other, String target) {
        row(
                work,
                seconds(seconds),
                against,
                seconds(other),
                String.format(Locale.ROOT, "%.1f times faster", other / seconds),
                target);
    }

    static void slower(String work, double seconds, String against, double other, String target) {
        row(
                work,
                seconds(seconds),
                against,
                seconds(other),
                String.format(Locale.ROOT, "%.1f times the time", seconds / other),
                target);
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.0f s", seconds);
    }
}
