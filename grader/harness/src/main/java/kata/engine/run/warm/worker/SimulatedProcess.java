package kata.engine.run.warm.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** One run's stand-in for a process: its environment, its streams and how it ended. The first ending counts. */
final class SimulatedProcess {
    /** Each read or write of a standard stream is a system call in a process, and costs next to nothing here. */
    private static final int MOST_STREAM_CALLS = 40_000;

    private final DataOutputStream toJudge;
    private final Map<String, String> environment = new HashMap<>();
    final StandardInput in;
    final StandardOutput out;
    final StandardOutput err;

    private volatile boolean over;
    private boolean handedOver;
    private int status;
    private int streamCalls;

    SimulatedProcess(DataInputStream fromJudge, DataOutputStream toJudge) throws IOException {
        this.toJudge = toJudge;
        String[] names = WorkerProtocol.readStrings(fromJudge);
        String[] values = WorkerProtocol.readStrings(fromJudge);
        for (int i = 0; i < names.length; i++) {
            environment.put(names[i], values[i]);
        }
        in = new StandardInput(fromJudge, toJudge);
        out = new StandardOutput(toJudge, WorkerProtocol.STDOUT);
        err = new StandardOutput(toJudge, WorkerProtocol.STDERR);
    }

    Map<String, String> environment() {
        return Collections.unmodifiableMap(environment);
    }

    /** False once a real process would have spent a good part of its time on these calls. */
    boolean countStreamCall() {
        return ++streamCalls <= MOST_STREAM_CALLS;
    }

    boolean isOver() {
        return over;
    }

    void end(int exitStatus) {
        if (!over) {
            status = exitStatus;
            over = true;
        }
    }

    void handOver() {
        if (!over) {
            handedOver = true;
            over = true;
        }
    }

    void report() throws IOException {
        toJudge.writeInt(handedOver ? WorkerProtocol.HAND_OVER : WorkerProtocol.EXIT);
        toJudge.writeInt(status);
        toJudge.flush();
    }
}
