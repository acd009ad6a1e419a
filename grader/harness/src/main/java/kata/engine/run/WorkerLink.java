package kata.engine.run;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.engine.io.Bundle;
import kata.engine.worker.Wire;
import kata.engine.worker.Worker;
import kata.harness.data.Text;
import org.jspecify.annotations.Nullable;

/** The judge's end of the {@link Wire}. It trusts nothing that it reads: the program shares the worker's JVM. */
final class WorkerLink {
    sealed interface Reply {}

    record Exited(int status, Text stdout, Text stderr) implements Reply {}

    record Flooded(Text output) implements Reply {}

    record HandedOver() implements Reply {}

    /** The worker died, or said something that is not a frame. */
    record Broken() implements Reply {}

    private static final Path WORKER_JAR = new Bundle(Worker.class, "kata/engine/worker/").asJar("worker");

    final Child child;
    private final Scratch scratch;
    private final DataOutputStream toWorker;
    private final DataInputStream fromWorker;
    private @Nullable WarmClasses sent;

    WorkerLink(Program.Java program, Scratch scratch) throws IOException {
        List<String> options = JavaCommand.options(Invocation.of(List.of()), scratch);
        List<String> command = new ArrayList<>(
                JavaCommand.of(program, options, List.of(WORKER_JAR), Worker.class.getName(), scratch.cell::admit));
        program.libraries()
                .forEach(library ->
                        command.add(scratch.cell.admit(library.rewrittenJar()).toString()));
        this.scratch = scratch;
        Map<String, String> env = scratch.environment(program, Map.of());
        // That variable marks what a real process leaves behind, and the worker must outlive such runs.
        env.remove(Child.MARK);
        this.child = new Child(new ProcessBuilder(command).redirectErrorStream(true), env, scratch, "");
        this.toWorker = new DataOutputStream(child.process.getOutputStream());
        this.fromWorker = new DataInputStream(new BufferedInputStream(child.process.getInputStream(), Wire.BLOCK));
    }

    Reply run(WarmClasses classes, Invocation call, Map<String, String> env) {
        try {
            sendUnlessKnown(classes);
            Wire.writeStrings(
                    toWorker, call.args().stream().map(scratch::reveal).toList());
            toWorker.writeUTF(JavaCommand.localeOf(call.locale()).toLanguageTag());
            Wire.writeStrings(toWorker, env.keySet());
            Wire.writeStrings(toWorker, env.values());
            return new Frames(call).reply();
        } catch (IOException e) {
            return new Broken();
        }
    }

    private void sendUnlessKnown(WarmClasses classes) throws IOException {
        toWorker.writeBoolean(!classes.equals(sent));
        if (!classes.equals(sent)) {
            toWorker.writeUTF(classes.mainClass());
            toWorker.writeBoolean(classes.stateless());
            Wire.writeStrings(toWorker, classes.files().keySet());
            for (byte[] classFile : classes.files().values()) {
                Wire.writeBytes(toWorker, classFile);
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
            return lastTag == Wire.EXIT ? new Exited(status, stdout, errors) : new HandedOver();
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
                case Wire.STDOUT -> leftInFrame = readLength();
                case Wire.STDERR ->
                    stderr.write(fromWorker.readNBytes(Math.min(readLength(), Limits.STDERR_BYTES + 1)));
                case Wire.MORE_INPUT -> sendInput();
                case Wire.EXIT, Wire.HAND_OVER -> status = fromWorker.readInt();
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
            Wire.writeBytes(toWorker, stdin.readNBytes(Wire.BLOCK));
            toWorker.flush();
        }

        private boolean flooded() {
            return room < 0 || stderr.size() > Limits.STDERR_BYTES;
        }

        private boolean isOver() {
            return flooded() || lastTag == Wire.EXIT || lastTag == Wire.HAND_OVER;
        }
    }
}
