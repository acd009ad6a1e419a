package head;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** How much of an input to copy: a number of lines, or else of bytes or characters. */
record Amount(long count, boolean inLines) {
    private static final int BLOCK_SIZE = 128 * 1024;

    /** Holds one block at a time, however long a line is, and never reads again once it has enough. */
    void copyBytes(InputStream in, Output out) throws IOException {
        byte[] block = new byte[BLOCK_SIZE];
        long left = count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = 0;
            if (inLines) {
                while (end < filled) {
                    if (block[end++] == '\n' && --left == 0) {
                        break;
                    }
                }
            } else {
                end = (int) Math.min(left, filled);
                left -= end;
            }
            out.write(block, end);
        }
    }

    /** The same for text. A character beyond U+FFFF takes two chars, and is counted at the second. */
    void copyCharacters(Reader in, Output out) throws IOException {
        char[] block = new char[BLOCK_SIZE];
        long left = count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = 0;
            while (left > 0 && end < filled) {
                char next = block[end++];
                if (inLines ? next == '\n' : !Character.isHighSurrogate(next)) {
                    left--;
                }
            }
            out.print(new String(block, 0, end));
        }
    }
}
