package kata.app.classroom;

import java.time.Duration;
import kata.app.console.Console;
import kata.engine.io.Prose;
import kata.engine.show.Style;

/** Shows how far a class is, on standard error: redrawn in a terminal, and a line for each tenth in a log. */
final class ProgressBar {
    private static final int STEPS_IN_LOG = 10;

    private final int total;
    private final boolean terminal = Console.isTerminal();
    private final Style style = Console.style();
    private final long start = System.nanoTime();
    private int done;
    private int graded;

    ProgressBar(int total) {
        this.total = total;
    }

    /** @param worked false for a student whose result was still current, which says nothing about the time left */
    synchronized void advance(boolean worked) {
        done++;
        graded += worked ? 1 : 0;
        String line = style.bar(done, total, 30) + " " + done + " of " + total
                + timeLeft(Duration.ofNanos(System.nanoTime() - start), graded, total - done);
        if (terminal) {
            Console.write(System.err, "\r" + line + "      ");
        } else if (worked && done * STEPS_IN_LOG / total > (done - 1) * STEPS_IN_LOG / total) {
            Console.write(System.err, line + "\n");
        }
    }

    static String timeLeft(Duration elapsed, int graded, int waiting) {
        if (graded == 0 || waiting == 0) {
            return "";
        }
        long seconds =
                Math.max(1, elapsed.multipliedBy(waiting).dividedBy(graded).toSeconds());
        return ", about " + (seconds < 100 ? seconds + " s" : (seconds + 30) / 60 + " min") + " left";
    }

    synchronized void finish() {
        String counts = "Graded " + graded + ", unchanged " + (done - graded) + ".";
        Console.write(System.err, (terminal ? "\r" + Prose.column(counts, 70) : counts) + "\n");
    }
}
