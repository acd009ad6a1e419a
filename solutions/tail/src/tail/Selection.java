package tail;

/** The part of an input to print: its last {@code count} units, or all from unit number {@code count} on. */
record Selection(Unit unit, long count, boolean fromStart) {
    enum Unit {
        LINES,
        BYTES
    }

    boolean isEmpty() {
        return count == 0 && !fromStart;
    }

    /** Units are numbered from 1, and +0 is taken for +1. */
    long unitsToSkip() {
        return Math.max(0, count - 1);
    }
}
