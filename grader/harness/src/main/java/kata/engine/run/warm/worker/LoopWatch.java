package kata.engine.run.warm.worker;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a loop never ends: its method is back at the same place with the same variables, and nothing else has
 * changed meanwhile. Only the code that {@code LoopProbes} adds to a program calls it.
 */
public final class LoopWatch {
    /** A stream may still change when it first meets its end. */
    private static final int REPEATS = 3;

    private static long effects;

    private long[] numbers = {};
    private Object[] objects = {};
    private long effectsThen = -1;
    private long turns;
    private long window = 1;
    private int repeats;

    private LoopWatch() {}

    /** Runs before all that may change a field, an array or the world. */
    public static void effect() {
        effects++;
    }

    /** A read that found the end has changed nothing after all. */
    public static void afterRead(int result) {
        effects -= result == -1 ? 1 : 0;
    }

    public static void afterRead(@Nullable Object line) {
        effects -= line == null ? 1 : 0;
    }

    /**
     * Runs at the head of each loop.
     *
     * @param earlier what this method returned last, in the same call of the loop's method
     * @param numbers the place, and the variables that are not objects
     */
    public static Object turn(@Nullable Object earlier, long[] numbers, Object[] objects) {
        LoopWatch watch = earlier == null ? new LoopWatch() : (LoopWatch) earlier;
        watch.see(numbers, objects);
        return watch;
    }

    /** Brent's method: the state is kept at ever longer intervals, which finds a cycle of any length. */
    private void see(long[] numbersNow, Object[] objectsNow) {
        if (effects == effectsThen && Arrays.equals(numbers, numbersNow) && areSame(objectsNow)) {
            if (++repeats == REPEATS) {
                throw JdkReplacements.neverEnding();
            }
        } else if (effects != effectsThen || ++turns > window) {
            window = effects == effectsThen ? 2 * window : 1;
            turns = 0;
            repeats = 0;
            effectsThen = effects;
            numbers = numbersNow;
            objects = objectsNow;
        }
    }

    private boolean areSame(Object[] now) {
        for (int i = 0; i < now.length; i++) {
            if (now[i] != objects[i]) {
                return false;
            }
        }
        return true;
    }
}
