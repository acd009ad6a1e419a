package textool;

/**
 * Work on a text, split so that it can stream and run in parallel.
 *
 * @param <R> what one chunk comes to
 */
interface Operation<R> {
    /** Works on a chunk of whole lines. Several threads may be in here at once, so it changes no field. */
    R process(String chunk);

    /** Takes each result, in order and on one thread, and returns what can be printed already. */
    String collect(R result);

    /** Returns what had to wait for the end of the input. */
    default String finish() {
        return "";
    }
}
