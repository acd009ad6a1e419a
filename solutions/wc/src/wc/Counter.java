package wc;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;

/** Counts one input, block by block. Each column has a loop of its own, so that only the wanted ones take time. */
final class Counter {
    private final byte[] block = new byte[64 * 1024];
    // A field, because a word may span two blocks.
    private boolean inWord;

    Counts count(InputStream in, Set<Column> columns) throws IOException {
        Counts counts = new Counts();
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            for (Column column : columns) {
                counts.add(column, countInBlock(column, length));
            }
        }
        return counts;
    }

    private int countInBlock(Column column, int length) {
        return switch (column) {
            case LINES -> lineEndings(length);
            case WORDS -> wordStarts(length);
            case CHARACTERS -> characterStarts(length);
            case BYTES -> length;
        };
    }

    private int lineEndings(int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (block[i] == '\n') {
                count++;
            }
        }
        return count;
    }

    private int wordStarts(int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            boolean partOfWord = !isSeparator(block[i]);
            if (partOfWord && !inWord) {
                count++;
            }
            inWord = partOfWord;
        }
        return count;
    }

    private static boolean isSeparator(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    private int characterStarts(int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            // In UTF-8, every byte of a character but its first has the bits 10xxxxxx.
            if ((block[i] & 0xc0) != 0x80) {
                count++;
            }
        }
        return count;
    }
}
