package kata.app.intake.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongConsumer;

/** Shows a zip, a jar or a tar as items. Several threads may read from it at once. */
public interface Archive extends AutoCloseable {
    /**
     * Knows the kind by the content, as names are often wrong.
     *
     * @param spend is told how many bytes a tar unpacks to, which must be read whole
     * @throws WorkRefused if it has more entries than that
     */
    static Archive open(Path path, int mostEntries, LongConsumer spend) throws IOException {
        return TarArchive.isTar(path) ? new TarArchive(path, mostEntries, spend) : ZipArchive.open(path, mostEntries);
    }

    Item.Directory root(String name);

    int entries();

    @Override
    void close();
}
