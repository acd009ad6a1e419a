package minigrep;

/** A line and its number. As in a {@link Block}, the string has one char for each byte and ends in {@code \n}. */
record Line(long number, String raw) {}
