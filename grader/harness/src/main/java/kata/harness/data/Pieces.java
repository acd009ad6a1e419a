package kata.harness.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A run of bytes described by repetition, so that a huge or endless input costs no memory. */
final class Pieces {
    static final long ENDLESS = Long.MAX_VALUE;

    /** A hole reads as zeros and takes no room in a file. */
    private static final class Piece {
        final byte[] unit;
        final long length;
        final boolean hole;

        Piece(byte[] unit, long length, boolean hole) {
            this.unit = unit;
            this.length = length;
            this.hole = hole;
        }
    }

    private static final int BLOCK = 1 << 16;

    private final List<Piece> pieces;

    private Pieces(List<Piece> pieces) {
        this.pieces = pieces;
    }

    static Pieces of(byte[] bytes) {
        return new Pieces(bytes.length == 0 ? List.of() : List.of(new Piece(bytes, bytes.length, false)));
    }

    static Pieces repeating(byte[] unit, long length) {
        if (unit.length == 0 || length == 0) {
            return new Pieces(List.of());
        }
        // Copying a short unit byte by byte would make reading slow, so widen it once.
        int copies = (int) Math.max(1, Math.min(BLOCK, length) / unit.length);
        byte[] block = new byte[copies * unit.length];
        for (int copy = 0; copy < copies; copy++) {
            System.arraycopy(unit, 0, block, copy * unit.length, unit.length);
        }
        return new Pieces(List.of(new Piece(block, length, false)));
    }

    static Pieces hole(long length) {
        return new Pieces(length == 0 ? List.of() : List.of(new Piece(new byte[BLOCK], length, true)));
    }

    static Pieces join(List<Pieces> parts) {
        List<Piece> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.pieces));
        return new Pieces(all);
    }

    long size() {
        long size = 0;
        for (Piece piece : pieces) {
            if (piece.length >= ENDLESS - size) {
                return ENDLESS;
            }
            size += piece.length;
        }
        return size;
    }

    /** Whether both are made of the same parts, which tells that they are equal without reading them through. */
    boolean hasPartsOf(Pieces other) {
        return pieces.size() == other.pieces.size()
                && IntStream.range(0, pieces.size())
                        .allMatch(i -> pieces.get(i).length == other.pieces.get(i).length
                                && Arrays.equals(pieces.get(i).unit, other.pieces.get(i).unit));
    }

    long storedSize() {
        return pieces.stream()
                .filter(piece -> !piece.hole && piece.length != ENDLESS)
                .mapToLong(piece -> piece.length)
                .sum();
    }

    void writeTo(SeekableByteChannel file) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
        for (Piece piece : pieces) {
            if (piece.hole) {
                out.flush();
                file.position(file.position() + piece.length - 1);
                out.write(0);
            } else {
                for (long left = piece.length; left > 0; left -= piece.unit.length) {
                    out.write(piece.unit, 0, (int) Math.min(left, piece.unit.length));
                }
            }
        }
        out.flush();
    }

    InputStream open() {
        return new InputStream() {
            private int index;
            private long position;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int wanted) {
                if (wanted == 0) {
                    return 0;
                }
                if (index == pieces.size()) {
                    return -1;
                }
                Piece piece = pieces.get(index);
                int start = (int) (position % piece.unit.length);
                int count = (int) Math.min(Math.min(wanted, piece.unit.length - start), piece.length - position);
                System.arraycopy(piece.unit, start, into, offset, count);
                position += count;
                if (position == piece.length) {
                    index++;
                    position = 0;
                }
                return count;
            }
        };
    }
}
