package kata.engine.run.warm;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.engine.io.ClassPathFiles;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Program;
import kata.engine.run.process.BlockInput;
import kata.engine.run.process.JavaCommand;
import kata.engine.run.process.ProgramProcess;
import kata.engine.run.process.Watchdog;
import kata.engine.run.scratch.ScratchFolder;
import kata.engine.run.warm.worker.Worker;
import kata.engine.run.warm.worker.WorkerProtocol;
import kata.harness.data.Text;
import org.jspecify.annotations.Nullable;

/** The judge's end of the {@link WorkerProtocol}. It trusts nothing that it reads: the program shares the worker's JVM. */
final class WorkerConnection {
    sealed interface Reply {}

    record Exited(int status, Text stdout, Text stderr) implements Reply {}

    record Flooded(Text output) implements Reply {}

    record HandedOver() implements Reply {}

    record Endless() implements Reply {}

    record LeftRunning() implements Reply {}

    /** The worker died, or said something that is not a frame. */
    record Garbled() implements Reply {}

    private static final Duration LONGEST_START = Duration.ofMinutes(1);
    private static final Path WORKER_JAR =
            ClassPathFiles.packageOf(Worker.class).asJar("worker");

    final ProgramProcess child;
    private final ScratchFolder scratch;
    private final DataOutputStream toWorker;
    private final DataInputStream fromWorker;
    private @Nullable RewrittenClasses sent;
    private boolean started;

    WorkerConnection(Program.Java program, ScratchFolder scratch) throws IOException {
        List<String> options = JavaCommand.options(Invocation.of(List.of()), scratch);
        // Compiled frames are smaller, so only a real process can tell how deep a thread may go.
        options.add("-Xss" + HostSystem.usualStackKilobytes() / 4 + "k");
        List<String> command = new ArrayList<>(
                JavaCommand.of(program, options, List.of(WORKER_JAR), Worker.class.getName(), scratch.launch::admit));
        program.libraries()
                .forEach(library -> command.add(
                        scratch.launch.admit(RewrittenClasses.jarOf(library)).toString()));
        this.scratch = scratch;
        Map<String, String> env = scratch.environment(program, Map.of());
        // That variable marks what a real process leaves behind, and the worker must outlive such runs.
        env.remove(ScratchFolder.MARK);
        this.child = new ProgramProcess(new ProcessBuilder(command).redirectErrorStream(true), env, scratch, "");
        this.toWorker = new DataOutputStream(child.process.getOutputStream());
        this.fromWorker =
                new DataInputStream(new BufferedInputStream(child.process.getInputStream(), WorkerProtocol.BLOCK));
    }

    /** Whether it has run nothing yet, and so has most of its classes still to load. */
    boolean isCold() {
        return sent == null;
    }

    /** Waits for the JVM to start, so that no run is charged for that. */
    void awaitStart() throws IOException {
        if (!started) {
            awaitReady();
            started = true;
        }
    }

    /** Has the worker close the files that earlier runs left open. */
    void closeFiles() throws IOException {
        awaitStart();
        toWorker.writeByte(WorkerProtocol.CLOSE_FILES);
        toWorker.flush();
        awaitReady();
    }

    private void awaitReady() throws IOException {
        Watchdog watchdog = new Watchdog(child, scratch, Invocation.of(List.of()), LONGEST_START, LONGEST_START);
        try (watchdog) {
            if (fromWorker.readInt() != WorkerProtocol.READY) {
                throw new IOException("not a worker");
            }
        }
    }

    Reply run(RewrittenClasses classes, Invocation call, Map<String, String> env) {
        try {
            sendUnlessKnown(classes);
            WorkerProtocol.writeStrings(
                    toWorker, call.args().stream().map(scratch::reveal).toList());
            toWorker.writeUTF(JavaCommand.localeOf(call.locale()).toLanguageTag());
            WorkerProtocol.writeStrings(toWorker, env.keySet());
            WorkerProtocol.writeStrings(toWorker, env.values());
            return new Frames(call).reply();
        } catch (IOException e) {
            return new Garbled();
        }
    }

    private void sendUnlessKnown(RewrittenClasses classes) throws IOException {
        toWorker.writeByte(classes.equals(sent) ? WorkerProtocol.RUN : WorkerProtocol.LOAD_AND_RUN);
        if (!classes.equals(sent)) {
            toWorker.writeUTF(classes.mainClass());
            toWorker.writeBoolean(classes.reusable());
            WorkerProtocol.writeStrings(toWorker, classes.files().keySet());
            for (byte[] classFile : classes.files().values()) {
                WorkerProtocol.writeBytes(toWorker, classFile);
            }
            sent = classes;
        }
    }

    /** One run's standard output as a stream; the other frames are dealt with as they come by. */
    private final class Frames extends BlockInput {
        private final InputStream stdin;
        private final ByteArrayOutputStream stderr = new ByteArrayOutputStream();
        private long room;
        private int leftInFrame;
        private int lastTag;
        private int status;
        private boolean ended;

        Frames(Invocation call) {
            stdin = call.stdin().open();
            room = Limits.outputBytes(call);
        }

        Reply reply() throws IOException {
            sendInput();
            Text stdout = Text.read(this);
            Text errors = Text.of(stderr.toByteArray());
            if (flooded()) {
                return new Flooded(room < 0 ? stdout : errors);
            }
            return switch (lastTag) {
                case WorkerProtocol.EXIT -> new Exited(status, stdout, errors);
                case WorkerProtocol.ENDLESS -> new Endless();
                case WorkerProtocol.LEFT_RUNNING -> new LeftRunning();
                default -> new HandedOver();
            };
        }

        @Override
        public int read(byte[] into, int offset, int wanted) throws IOException {
            while (leftInFrame == 0 && !isOver()) {
                nextFrame();
            }
            if (isOver()) {
                return -1;
            }
            int count = Math.min(wanted, leftInFrame);
            fromWorker.readFully(into, offset, count);
            leftInFrame -= count;
            room -= count;
            return count;
        }

        private void nextFrame() throws IOException {
            lastTag = fromWorker.readInt();
            switch (lastTag) {
                case WorkerProtocol.STDOUT -> leftInFrame = readLength();
                case WorkerProtocol.STDERR ->
                    stderr.write(fromWorker.readNBytes(Math.min(readLength(), Limits.STDERR_BYTES + 1)));
                case WorkerProtocol.MORE_INPUT -> sendInput();
                case WorkerProtocol.EXIT,
                        WorkerProtocol.HAND_OVER,
                        WorkerProtocol.ENDLESS,
                        WorkerProtocol.LEFT_RUNNING -> {
                    status = fromWorker.readInt();
                    ended = true;
                }
                default -> throw new IOException("not a frame");
            }
        }

        private int readLength() throws IOException {
            int length = fromWorker.readInt();
            if (length <= 0) {
                throw new IOException("not a length");
            }
            return length;
        }

        private void sendInput() throws IOException {
            WorkerProtocol.writeBytes(toWorker, stdin.readNBytes(WorkerProtocol.BLOCK));
            toWorker.flush();
        }

        private boolean flooded() {
            return room < 0 || stderr.size() > Limits.STDERR_BYTES;
        }

        private boolean isOver() {
            return flooded() || ended;
        }
    }
}
