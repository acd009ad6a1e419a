package tail;

/** What a count counts. */
enum Unit {
    LINES,
    BYTES
}
