package kata.app.intake.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import kata.engine.io.Folders;
import kata.engine.run.process.BlockInput;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** A tar has no index, so it is read once, and its files are kept one after another in a scratch file. */
final class TarArchive implements Archive {
    private static final int HEADER = 512;

    /** The library keeps a name or an extended header in memory, whatever its size. */
    private static final int LARGEST_HEADER = 1 << 16;

    private static final int LONGEST_NAME = 4096;

    private final Path scratch = Folders.temporary();
    private final Path contents = scratch.resolve("contents");
    private final PathTree tree = new PathTree();
    private int entries;
    private long headerRoom = Long.MAX_VALUE;

    TarArchive(Path path, int mostEntries, LongConsumer spend) throws IOException {
        boolean done = false;
        try (InputStream in = unpacked(path);
                ScratchFile out = new ScratchFile(contents)) {
            read(new TarArchiveInputStream(metered(in, spend), UTF_8.name()), out, mostEntries, spend);
            done = true;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("it is damaged or not a tar", e);
        } finally {
            if (!done) {
                close();
            }
        }
    }

    /** Whatever is compressed as a whole is taken for one. */
    static boolean isTar(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(HEADER);
            return GzipCompressorInputStream.matches(start, start.length)
                    || BZip2CompressorInputStream.matches(start, start.length)
                    || isHeader(start);
        }
    }

    /** The oldest format has no magic word, so the checksum tells. */
    private static boolean isHeader(byte[] start) {
        try {
            return start.length == HEADER && TarUtils.verifyCheckSum(start);
        } catch (IllegalArgumentException noNumberThere) {
            return false;
        }
    }

    private static InputStream unpacked(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        try {
            in.mark(HEADER);
            byte[] start = in.readNBytes(HEADER);
            in.reset();
            return GzipCompressorInputStream.matches(start, start.length)
                    ? new GZIPInputStream(in)
                    : BZip2CompressorInputStream.matches(start, start.length)
                            ? new BZip2CompressorInputStream(in, true)
                            : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private InputStream metered(InputStream in, LongConsumer spend) {
        return new BlockInput() {
            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = in.read(into, offset, wanted);
                spend.accept(count);
                headerRoom -= count;
                if (headerRoom < 0) {
                    throw new IOException("a header is too long");
                }
                return count;
            }
        };
    }

    private void read(TarArchiveInputStream tar, ScratchFile out, int mostEntries, LongConsumer spend)
            throws IOException {
        byte[] buffer = new byte[1 << 15];
        long end = 0;
        for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
            if (++entries > mostEntries) {
                throw UnpackLimits.tooManyEntries();
            }
            long start = end;
            for (int count = tar.read(buffer); count > 0; count = tar.read(buffer)) {
                // The holes of a sparse file come from nowhere.
                spend.accept(entry.isSparse() ? count : 0);
                out.write(buffer, count);
                end += count;
            }
            long size = end - start;
            boolean regular = !entry.isSymbolicLink()
                    && !entry.isLink()
                    && !entry.isFIFO()
                    && !entry.isBlockDevice()
                    && !entry.isCharacterDevice();
            tree.add(
                    entry.getName().replace('\\', '/') + (entry.isDirectory() ? "/" : ""),
                    name -> regular ? new Item.Data(name, 0, () -> content(start, size)) : new Item.Unopenable(name));
        }
    }

    private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
        headerRoom = LARGEST_HEADER;
        TarArchiveEntry entry = tar.getNextEntry();
        headerRoom = Long.MAX_VALUE;
        if (entry != null && (!entry.isCheckSumOK() || entry.getName().length() > LONGEST_NAME)) {
            throw new IOException("not a header");
        }
        return entry;
    }

    private InputStream content(long start, long size) throws IOException {
        InputStream in = Files.newInputStream(contents);
        in.skipNBytes(start);
        return BoundedInputStream.builder().setInputStream(in).setMaxCount(size).get();
    }

    @Override
    public Item.Directory root(String name) {
        return tree.root(name);
    }

    @Override
    public int entries() {
        return entries;
    }

    @Override
    public void close() {
        Folders.discard(scratch);
    }
}
