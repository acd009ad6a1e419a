package kata.app.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** What reading one student's work may cost. Past a limit, each method throws a {@link WorkRefused}. */
public final class UnpackLimits {
    static final int MOST_BYTES = 200 << 20;
    public static final int MOST_ENTRIES = 50_000;
    static final int MOST_WRITTEN = 10_000;
    static final int MOST_ZIPS = 200;
    public static final int DEEPEST_ZIP = 5;

    private final byte[] buffer = new byte[1 << 15];
    private long bytes;
    private int indexed;
    private int seen;
    private int written;
    private int zips;

    static WorkRefused tooManyEntries() {
        return WorkRefused.tooLarge("it holds more than " + MOST_ENTRIES + " entries");
    }

    public void countSeen() {
        if (++seen > MOST_ENTRIES) {
            throw tooManyEntries();
        }
    }

    public void countWritten() {
        if (++written > MOST_WRITTEN) {
            throw WorkRefused.tooLarge("it holds more than " + MOST_WRITTEN + " sources and folders");
        }
    }

    public void countZip() {
        if (++zips > MOST_ZIPS) {
            throw WorkRefused.tooLarge("it holds more than " + MOST_ZIPS + " archives");
        }
    }

    /** Opens an archive by way of a copy, as a zip's index is at its end. */
    public Archive open(Item.Data zip, Path copy, int nesting) throws IOException {
        if (nesting > DEEPEST_ZIP) {
            throw WorkRefused.tooLarge("it holds archives nested more than " + DEEPEST_ZIP + " deep");
        }
        copy(zip, copy, Long.MAX_VALUE);
        Archive archive = Archive.open(copy, MOST_ENTRIES - indexed, this::spend);
        indexed += archive.entries();
        return archive;
    }

    /**
     * Copies until the end or until more than {@code enough} bytes are there. It counts what really comes out, as a zip
     * can state any size. Failing to read is an IOException; failing to write is our fault, and a KataException.
     */
    public void copy(Item.Data data, Path target, long enough) throws IOException {
        // Packed bytes count too: entries can share a long stretch of them that inflates to nothing.
        spend(Math.min(data.packedSize(), MOST_BYTES + 1L));
        try (InputStream in = data.content().open();
                ScratchFile out = new ScratchFile(target)) {
            long total = 0;
            int count;
            while (total <= enough && (count = in.read(buffer)) >= 0) {
                total += count;
                spend(Math.min(count, total - data.packedSize()));
                out.write(buffer, count);
            }
        }
    }

    private void spend(long count) {
        bytes += Math.max(count, 0);
        if (bytes > MOST_BYTES) {
            throw WorkRefused.tooLarge("it unpacks to more than " + (MOST_BYTES >> 20) + " MB");
        }
    }
}
