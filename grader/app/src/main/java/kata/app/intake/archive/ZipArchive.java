package kata.app.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Shows a zip as items. Several threads may read from it at once. */
final class ZipArchive implements Archive {
    private static final String DAMAGED = "it is damaged";

    /** Stored, deflate, Deflate64 and bzip2. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

    private final IndexLimitedFile file;
    private final ZipFile zip;
    private final PathTree tree = new PathTree();
    private int entries;

    private ZipArchive(IndexLimitedFile file) throws IOException {
        this.file = file;
        // Local headers are read late, so that a damaged one costs one entry and not the whole class.
        zip = ZipFile.builder()
                .setSeekableByteChannel(file)
                .setCharset(EntryNames.LEGACY)
                .setIgnoreLocalFileHeader(true)
                .get();
        file.endOfIndex();
        zip.getEntries().asIterator().forEachRemaining(this::add);
    }

    static Archive open(Path path, int mostEntries) throws IOException {
        IndexLimitedFile file = new IndexLimitedFile(path, mostEntries);
        try {
            return new ZipArchive(file);
        } catch (IOException | RuntimeException e) {
            file.close();
            if (file.isOverdrawn()) {
                throw UnpackLimits.tooManyEntries();
            }
            throw new IOException("it is damaged or not a zip", e);
        }
    }

    @Override
    public Item.Directory root(String name) {
        return tree.root(name);
    }

    @Override
    public int entries() {
        return entries;
    }

    private void add(ZipArchiveEntry entry) {
        entries++;
        tree.add(
                EntryNames.pathOf(entry),
                name -> entry.isUnixSymlink()
                        ? new Item.Unopenable(name)
                        : new Item.Data(name, entry.getCompressedSize(), () -> content(entry)));
    }

    private InputStream content(ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new IOException("it is protected by a password");
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw new IOException("it is compressed by an unusual method");
        }
        // Finding an entry moves the file's position; the library's streams lock the file too.
        synchronized (file) {
            try {
                return new Verified(zip.getInputStream(entry), entry.getCrc());
            } catch (IOException | RuntimeException e) {
                throw new IOException(DAMAGED, e);
            }
        }
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    /** The library checks no checksum, and answers some damage with unchecked exceptions. */
    private static final class Verified extends CheckedInputStream {
        private final long expected;

        Verified(InputStream content, long expected) {
            super(content, new CRC32());
            this.expected = expected;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count;
            try {
                count = super.read(buffer, offset, length);
            } catch (IOException | RuntimeException e) {
                throw new IOException(DAMAGED, e);
            }
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new IOException(DAMAGED);
            }
            return count;
        }
    }
}
