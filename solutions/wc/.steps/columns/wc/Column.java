package wc;

/** What can be counted, in the order in which it is printed. */
enum Column {
    LINES,
    WORDS,
    BYTES;

    static Column ofOption(char letter) {
        return switch (letter) {
            case 'l' -> LINES;
            case 'w' -> WORDS;
            case 'c' -> BYTES;
            default -> throw new IllegalArgumentException("unknown option -" + letter);
        };
    }
}
