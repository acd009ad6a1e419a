package kata.engine.run.warm.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collection;

/**
 * What the judge and the worker say to each other over the worker's standard streams.
 *
 * <p>For each run the judge sends the program if it is new (main class, then class files), and then its arguments, its locale, its
 * environment and a first block of input. The worker answers with frames, each starting with one of the tags below.
 * Nothing that a worker says is more than a program could have done: output, and an exit status or a time-out.
 */
public final class WorkerProtocol {
    // Unlikely numbers, so that stray bytes on the worker's real output are not mistaken for a frame.
    public static final int STDOUT = 0xCA7A0001;
    public static final int STDERR = 0xCA7A0002;
    public static final int MORE_INPUT = 0xCA7A0003;
    public static final int EXIT = 0xCA7A0004;
    public static final int HAND_OVER = 0xCA7A0005;

    /** Said once the worker has started, and after each {@link #CLOSE_FILES}. */
    public static final int READY = 0xCA7A0006;

    /** The program was proved to loop for ever. */
    public static final int ENDLESS = 0xCA7A0007;

    /** A thread of the program could not be ended, so this worker is of no further use. */
    public static final int LEFT_RUNNING = 0xCA7A0008;

    // Each request of the judge starts with one of these.
    public static final int RUN = 0;
    public static final int LOAD_AND_RUN = 1;
    public static final int CLOSE_FILES = 2;

    /** The size of a pipe's buffer. A shorter block of input is the last. */
    public static final int BLOCK = 1 << 16;

    private WorkerProtocol() {}

    public static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static void writeStrings(DataOutputStream out, Collection<String> strings) throws IOException {
        out.writeInt(strings.size());
        for (String string : strings) {
            writeBytes(out, string.getBytes(UTF_8));
        }
    }

    public static byte[] readBytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    static String[] readStrings(DataInputStream in) throws IOException {
        String[] strings = new String[in.readInt()];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = new String(readBytes(in), UTF_8);
        }
        return strings;
    }
}
