package cat;

/** Which lines get a number. */
enum Numbering {
    NONE,
    ALL,
    NON_EMPTY
}
