package tail;

import java.io.IOException;
import java.io.RandomAccessFile;

/** Watches one file for -f. The file stays open until the program is stopped. */
final class Follower {
    final String name;
    private final RandomAccessFile file;

    /** Goes on where the first reading stopped, so that no byte is lost or printed twice. */
    Follower(String name, long position) throws IOException {
        this.name = name;
        this.file = new RandomAccessFile(name, "r");
        file.seek(position);
    }

    boolean hasNews() throws IOException {
        if (file.length() < file.getFilePointer()) {
            System.err.println("tail: " + name + ": file truncated");
            file.seek(0);
        }
        return file.length() > file.getFilePointer();
    }

    void printNews() throws IOException {
        byte[] block = new byte[Output.BLOCK];
        for (int length = file.read(block); length != -1; length = file.read(block)) {
            Output.write(block, 0, length);
        }
    }
}
