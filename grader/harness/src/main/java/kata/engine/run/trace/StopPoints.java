package kata.engine.run.trace;

import java.util.Arrays;

/** Runs inside the traced program, and so uses nothing but the JDK. */
public final class StopPoints {
    static final String MARK = "\0kata stopped at ";
    static final int MOST_POINTS = 10_000;
    private static final int[] TURNS = new int[MOST_POINTS];

    private StopPoints() {}

    /** The loops in this range are about to start anew. */
    public static void reset(int from, int to) {
        Arrays.fill(TURNS, from, to, 0);
    }

    public static void pass(int point, int mostTurns) {
        if (++TURNS[point] > mostTurns) {
            System.err.println(MARK + point);
            Runtime.getRuntime().halt(1);
        }
    }
}
