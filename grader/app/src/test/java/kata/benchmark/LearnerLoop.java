package kata.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.sources.SourceFile;

/** How long a learner waits for a verdict on head. */
record LearnerLoop(Bench bench) {
    private static final int SAVES = 9;

    void measure() throws IOException, InterruptedException {
        String attempt = SavedText.read(bench.checkout.resolve("docs/examples/class/hazel/Head.java.txt"));
        measure("head, stuck at stage 4", List.of(new SourceFile("Head.java", attempt)), "stage 4 of 7", "25");
        measure("head, finished", bench.reference("head"), "done", "8");
    }

    private void measure(String state, List<SourceFile> sources, String verdict, String target)
            throws IOException, InterruptedException {
        bench.writeHead(sources);
        bench.time(Bench.mavenTest(), verdict);
        double maven = bench.median(Bench.mavenTest(), verdict);
        Bench.faster(
                "save to verdict in `kata watch`: " + state,
                saveToVerdict(sources, verdict),
                "`mvn test -Dlab=head`",
                maven,
                target);
        Bench.faster(
                "`kata test head` from cold: " + state,
                bench.median(bench.kata("test", "head"), verdict),
                "the same",
                maven,
                "3");
    }

    /** Until the whole verdict is on the screen; a check that still fails shows earlier. */
    private double saveToVerdict(List<SourceFile> sources, String verdict) throws IOException, InterruptedException {
        SourceFile main = sources.stream()
                .filter(file -> file.stem().equals("Head"))
                .findFirst()
                .orElseThrow();
        Process watch = new ProcessBuilder(bench.kata("watch", "head"))
                .directory(bench.clone.toFile())
                .redirectErrorStream(true)
                .start();
        List<Double> times = new ArrayList<>();
        try (BufferedReader screen = watch.inputReader(UTF_8)) {
            awaitVerdict(screen, verdict);
            for (int save = 0; save < SAVES; save++) {
                Thread.sleep(1000 + 10L * save);
                long start = System.nanoTime();
                // A new class in each save, so that the compiled program differs too.
                Folders.write(
                        bench.clone.resolve("exercises/head/src").resolve(main.path()),
                        main.text() + "class Save" + save + " {}\n");
                awaitVerdict(screen, verdict);
                times.add((System.nanoTime() - start) / 1e9);
            }
        } finally {
            watch.destroy();
            watch.waitFor();
        }
        return Bench.median(times);
    }

    private static void awaitVerdict(BufferedReader screen, String verdict) throws IOException {
        StringBuilder frame = new StringBuilder();
        for (String line = screen.readLine(); line != null; line = screen.readLine()) {
            frame.append(line).append('\n');
            if (line.endsWith("q quit") && frame.indexOf("other checks are running") < 0) {
                if (frame.indexOf(verdict) < 0) {
                    break;
                }
                return;
            }
            frame.setLength(line.endsWith("q quit") ? 0 : frame.length());
        }
        throw new IllegalStateException("kata watch did not say '" + verdict + "':\n" + frame);
    }
}
