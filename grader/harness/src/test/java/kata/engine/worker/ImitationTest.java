package kata.engine.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The worker's stand-ins for a process's streams, seen from the judge's end of the wire. */
class ImitationTest {
    private final InputStream realIn = System.in;
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream frames = new ByteArrayOutputStream();

    private interface Use {
        void of(Imitation run) throws IOException;
    }

    private Imitation begin(byte[]... blocks) throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        DataOutputStream judge = new DataOutputStream(sent);
        Wire.writeStrings(judge, List.of("NAME"));
        Wire.writeStrings(judge, List.of("value"));
        for (byte[] block : blocks) {
            Wire.writeBytes(judge, block);
        }
        frames.reset();
        Imitation run = new Imitation(
                new DataInputStream(new ByteArrayInputStream(sent.toByteArray())), new DataOutputStream(frames));
        Shim.begin(run);
        return run;
    }

    @AfterEach
    void restoreStreams() {
        System.setIn(realIn);
        System.setOut(realOut);
        System.setErr(realErr);
    }

    private int lastTag(Imitation run) throws IOException {
        run.report();
        return ByteBuffer.wrap(frames.toByteArray()).getInt(frames.size() - 2 * Integer.BYTES);
    }

    @Test
    void aFullBlockOfInputAsksForTheNext() throws IOException {
        Imitation run = begin(new byte[Wire.BLOCK], new byte[] {-1, 7});
        assertThat(run.in.read(new byte[0])).isZero();
        assertThat(run.in.read(new byte[Wire.BLOCK + 1])).isEqualTo(Wire.BLOCK);
        assertThat(frames.size()).isZero();
        assertThat(run.in.read()).isEqualTo(255);
        assertThat(ByteBuffer.wrap(frames.toByteArray()).getInt()).isEqualTo(Wire.MORE_INPUT);
        assertThat(run.in.transferTo(OutputStream.nullOutputStream())).isOne();
        assertThat(run.in.read()).isEqualTo(-1);
    }

    @Test
    void theFirstEndingCountsAndNothingAfterIt() throws IOException {
        Imitation run = begin(new byte[0]);
        run.out.write(new byte[0]);
        run.err.write('x');
        Shim.caught(new IOException());
        assertThatThrownBy(() -> Shim.exit(3)).isInstanceOf(Error.class);
        assertThatThrownBy(() -> Shim.exit(4)).isInstanceOf(Error.class);
        assertThatThrownBy(() -> Shim.caught(new IOException())).isInstanceOf(Error.class);
        assertThatThrownBy(() -> run.out.write('y')).isInstanceOf(Error.class);
        run.report();
        assertThat(frames.toByteArray())
                .isEqualTo(ByteBuffer.allocate(17)
                        .putInt(Wire.STDERR)
                        .putInt(1)
                        .put((byte) 'x')
                        .putInt(Wire.EXIT)
                        .putInt(3)
                        .array());
    }

    @Test
    void whatOnlyARealProcessCanTellIsHandedOver() throws IOException {
        Imitation earlier = begin(new byte[0]);
        List<Use> uses = List.of(
                run -> earlier.out.write(1),
                run -> {
                    run.out.close();
                    run.out.write(1);
                },
                run -> run.out.write(new byte[1], -1, 1),
                run -> run.out.write(new byte[1], 0, -1),
                run -> run.out.write(new byte[1], 1, 1),
                run -> assertThat(run.in.read(new byte[1], -1, 1)).isZero(),
                run -> assertThat(run.in.read(new byte[1], 0, -1)).isZero(),
                run -> assertThat(run.in.read(new byte[1], 1, 1)).isZero(),
                run -> Shim.caught(new ClassCastException()),
                run -> Shim.caught(new LinkageError()));
        for (Use use : uses) {
            Imitation run = begin(new byte[0]);
            assertThatThrownBy(() -> use.of(run)).isInstanceOf(Error.class);
            assertThat(lastTag(run)).isEqualTo(Wire.HAND_OVER);
        }
    }

    @Test
    void aTraceLosesTheFramesOfTheLauncher() {
        StackTraceElement own = new StackTraceElement("Demo", "main", "Demo.java", 1);
        StackTraceElement[] withLauncher = Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                        "jdk.internal.reflect.Accessor",
                                        "java.lang.reflect.Method",
                                        MainThread.class.getName())
                                .map(type -> new StackTraceElement(type, "run", null, 1)))
                .toArray(StackTraceElement[]::new);
        Exception inner = new Exception();
        Exception outer = new Exception(inner);
        inner.addSuppressed(outer);
        inner.setStackTrace(withLauncher);
        outer.setStackTrace(withLauncher);
        Shim.trimTrace(outer);
        assertThat(outer.getStackTrace()).containsExactly(own);
        assertThat(inner.getStackTrace()).containsExactly(own);
    }
}
