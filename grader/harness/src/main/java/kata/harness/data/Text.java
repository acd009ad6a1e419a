package kata.harness.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An immutable run of bytes: a file's content, or what went through a stream. It need not be valid UTF-8. A line ends
 * after {@code \n}, and the last one may lack it.
 *
 * <p>A text may be far larger than memory. Size and equality always cover all of it; the methods that look inside see
 * its first 4 MiB.
 */
public final class Text {
    public static final Text EMPTY = of("");

    private static final int KEPT = 4 << 20;

    private final Pieces pieces;
    private final long size;
    private @Nullable Long checksum;
    private int hash;

    private Text(Pieces pieces, long size) {
        this.pieces = pieces;
        this.size = size;
    }

    private Text(Pieces pieces) {
        this(pieces, pieces.size());
    }

    /** The string's bytes in UTF-8. */
    public static Text of(String text) {
        return new Text(Pieces.of(text.getBytes(UTF_8)));
    }

    public static Text of(byte[] bytes) {
        return new Text(Pieces.of(bytes.clone()));
    }

    /** That many zero bytes, which take no room in a file. */
    public static Text sparse(long size) {
        return new Text(Pieces.hole(size));
    }

    public static Text join(List<Text> parts) {
        return new Text(Pieces.join(parts.stream().map(part -> part.pieces).toList()));
    }

    /** Reads a stream to its end, in bounded memory. */
    public static Text read(InputStream in) throws IOException {
        byte[] start = in.readNBytes(KEPT);
        if (start.length < KEPT) {
            return new Text(Pieces.of(start));
        }
        CRC32C sum = new CRC32C();
        sum.update(start);
        Text text = new Text(Pieces.of(start), KEPT + addTo(sum, in));
        text.checksum = sum.getValue();
        return text;
    }

    public Text plus(Text more) {
        return join(List.of(this, more));
    }

    public Text plus(String more) {
        return plus(of(more));
    }

    public Text repeat(long times) {
        return new Text(Pieces.repeating(bytes(), Math.multiplyExact(size, times)));
    }

    /** This text over and over, as standard input that never ends. */
    public Text forever() {
        return new Text(Pieces.repeating(bytes(), Pieces.ENDLESS));
    }

    /** The number of bytes; {@link Long#MAX_VALUE} for an endless text. */
    public long size() {
        return size;
    }

    /** The size without sparse and endless parts. */
    public long storedSize() {
        return pieces.storedSize();
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public byte[] bytes() {
        byte[] bytes = new byte[(int) Math.min(size, KEPT)];
        try (InputStream in = open()) {
            in.readNBytes(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    public InputStream open() {
        return pieces.open();
    }

    public void writeTo(SeekableByteChannel file) throws IOException {
        pieces.writeTo(file);
    }

    /** The lines, each with its {@code \n} if it has one. */
    public List<Text> lines() {
        byte[] bytes = bytes();
        List<Text> lines = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (bytes[end - 1] == '\n' || end == bytes.length) {
                lines.add(new Text(Pieces.of(Arrays.copyOfRange(bytes, start, end))));
                start = end;
            }
        }
        return lines;
    }

    public Text firstLines(long count) {
        return join(lines().stream().limit(count).toList());
    }

    public Text afterLines(long count) {
        return join(lines().stream().skip(count).toList());
    }

    public Text lastLines(long count) {
        return afterLines(Math.max(0, lines().size() - count));
    }

    public Text firstBytes(long count) {
        byte[] bytes = bytes();
        return new Text(Pieces.of(Arrays.copyOf(bytes, (int) Math.min(count, bytes.length))));
    }

    public Text afterBytes(long count) {
        byte[] bytes = bytes();
        return new Text(Pieces.of(Arrays.copyOfRange(bytes, (int) Math.min(count, bytes.length), bytes.length)));
    }

    public Text lastBytes(long count) {
        return afterBytes(Math.max(0, size - count));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof Text text
                && size == text.size
                && Arrays.equals(bytes(), text.bytes())
                && (size <= KEPT
                        || size == Pieces.ENDLESS
                        || (size == pieces.size() && pieces.hasPartsOf(text.pieces))
                        || checksum() == text.checksum());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(bytes());
        }
        return hash;
    }

    /** The bytes read as UTF-8. */
    @Override
    public String toString() {
        return new String(bytes(), UTF_8);
    }

    private long checksum() {
        if (checksum == null) {
            CRC32C sum = new CRC32C();
            try {
                addTo(sum, open());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            checksum = sum.getValue();
        }
        return checksum;
    }

    private static long addTo(CRC32C sum, InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            sum.update(buffer, 0, count);
            total += count;
        }
        return total;
    }
}
