package tail;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** Watches one file for -f. The file stays open until the program is stopped, so renaming it does no harm. */
final class Follower {
    private static final long PAUSE_MILLIS = 50;

    private final String name;
    private final FileChannel file;
    private long knownSize;

    /** Goes on at {@code position}, where the first reading stopped, so that no byte is lost or printed twice. */
    Follower(String name, long size, long position) throws IOException {
        this.name = name;
        this.file = FileChannel.open(Path.of(name)).position(position);
        this.knownSize = size;
    }

    static void waitAndPrint(List<Follower> followers, Output out) throws IOException, InterruptedException {
        Thread.sleep(PAUSE_MILLIS);
        for (Follower follower : followers) {
            follower.printNews(out);
        }
    }

    private void printNews(Output out) throws IOException {
        long size = file.size();
        if (size < knownSize) {
            System.err.println("tail: " + name + ": file truncated");
            file.position(0);
        }
        knownSize = size;
        if (size > file.position()) {
            out.switchTo(name);
            out.copy(Channels.newInputStream(file));
        }
    }
}
