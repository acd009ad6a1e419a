package kata.engine.run.warm.worker;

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
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The worker's stand-ins for a process's streams, seen from the judge's end of the connection. */
class SimulatedProcessTest {
    private final InputStream realIn = System.in;
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream frames = new ByteArrayOutputStream();

    private interface Use {
        void of(SimulatedProcess run) throws IOException;
    }

    private SimulatedProcess begin(byte[]... blocks) throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        DataOutputStream judge = new DataOutputStream(sent);
        WorkerProtocol.writeStrings(judge, List.of("NAME"));
        WorkerProtocol.writeStrings(judge, List.of("value"));
        for (byte[] block : blocks) {
            WorkerProtocol.writeBytes(judge, block);
        }
        frames.reset();
        SimulatedProcess run = new SimulatedProcess(
                new DataInputStream(new ByteArrayInputStream(sent.toByteArray())), new DataOutputStream(frames));
        JdkReplacements.begin(run);
        return run;
    }

    @AfterEach
    void restoreStreams() {
        System.setIn(realIn);
        System.setOut(realOut);
        System.setErr(realErr);
    }

    private int lastTag(SimulatedProcess run) throws IOException, InterruptedException {
        run.report();
        return ByteBuffer.wrap(frames.toByteArray()).getInt(frames.size() - 2 * Integer.BYTES);
    }

    @Test
    void aFullBlockOfInputAsksForTheNext() throws IOException {
        SimulatedProcess run = begin(new byte[WorkerProtocol.BLOCK], new byte[] {-1, 7});
        assertThat(run.in.read(new byte[0])).isZero();
        assertThat(run.in.read(new byte[WorkerProtocol.BLOCK + 1])).isEqualTo(WorkerProtocol.BLOCK);
        assertThat(frames.size()).isZero();
        assertThat(run.in.read()).isEqualTo(255);
        assertThat(ByteBuffer.wrap(frames.toByteArray()).getInt()).isEqualTo(WorkerProtocol.MORE_INPUT);
        assertThat(run.in.transferTo(OutputStream.nullOutputStream())).isOne();
        assertThat(run.in.read()).isEqualTo(-1);
    }

    @Test
    void theFirstEndingCountsAndNothingAfterIt() throws IOException, InterruptedException {
        SimulatedProcess run = begin(new byte[0]);
        run.out.write(new byte[0]);
        run.err.write('x');
        JdkReplacements.caught(new IOException());
        assertThatThrownBy(() -> JdkReplacements.exit(3)).isInstanceOf(Error.class);
        assertThatThrownBy(() -> JdkReplacements.exit(4)).isInstanceOf(Error.class);
        assertThatThrownBy(() -> JdkReplacements.caught(new IOException())).isInstanceOf(Error.class);
        assertThatThrownBy(() -> run.out.write('y')).isInstanceOf(Error.class);
        run.report();
        assertThat(frames.toByteArray())
                .isEqualTo(ByteBuffer.allocate(17)
                        .putInt(WorkerProtocol.STDERR)
                        .putInt(1)
                        .put((byte) 'x')
                        .putInt(WorkerProtocol.EXIT)
                        .putInt(3)
                        .array());
    }

    @Test
    void whatOnlyARealProcessCanTellIsHandedOver() throws IOException, InterruptedException {
        SimulatedProcess earlier = begin(new byte[0]);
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
                run -> JdkReplacements.caught(new ClassCastException()),
                run -> JdkReplacements.caught(new LinkageError()));
        for (Use use : uses) {
            SimulatedProcess run = begin(new byte[0]);
            assertThatThrownBy(() -> use.of(run)).isInstanceOf(Error.class);
            assertThat(lastTag(run)).isEqualTo(WorkerProtocol.HAND_OVER);
        }
    }

    @Test
    void aLoopIsEndlessOnlyIfItsStateComesBackWithoutAnEffect() throws IOException, InterruptedException {
        SimulatedProcess run = begin(new byte[0]);
        Object[] same = {"same"};
        turns(turn -> new long[] {turn}, turn -> same);
        turns(turn -> new long[] {0}, turn -> new Object[] {new Object()});
        turns(
                turn -> {
                    LoopWatch.effect();
                    LoopWatch.afterRead('x');
                    return new long[] {0};
                },
                turn -> same);
        turns(
                turn -> {
                    LoopWatch.effect();
                    LoopWatch.afterRead("a line");
                    return new long[] {0};
                },
                turn -> same);
        assertThat(run.isOver()).isFalse();

        IntFunction<long[]> atTheEnd = turn -> {
            LoopWatch.effect();
            LoopWatch.afterRead(-1);
            LoopWatch.effect();
            LoopWatch.afterRead(null);
            return new long[] {turn % 7};
        };
        assertThatThrownBy(() -> turns(atTheEnd, turn -> same)).isInstanceOf(Error.class);
        assertThat(lastTag(run)).isEqualTo(WorkerProtocol.ENDLESS);
    }

    private static void turns(IntFunction<long[]> numbers, IntFunction<Object[]> objects) {
        Object watch = null;
        for (int turn = 0; turn < 1000; turn++) {
            watch = LoopWatch.turn(watch, numbers.apply(turn), objects.apply(turn));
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
        JdkReplacements.trimTrace(outer);
        assertThat(outer.getStackTrace()).containsExactly(own);
        assertThat(inner.getStackTrace()).containsExactly(own);
    }
}
