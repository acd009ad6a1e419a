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

    final ProgramThreads threads = new ProgramThreads();

    private volatile boolean over;
    private int ending;
    private int status;
    private int statusOfMain;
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

    /** The process lives on while a thread does that is no daemon. */
    synchronized void mainReturned(int exitStatus) {
        statusOfMain = exitStatus;
    }

    synchronized void lastThreadEnded() {
        end(statusOfMain);
    }

    void end(int exitStatus) {
        finish(WorkerProtocol.EXIT, exitStatus);
    }

    void handOver() {
        finish(WorkerProtocol.HAND_OVER, 0);
    }

    void neverEnds() {
        finish(WorkerProtocol.ENDLESS, 0);
    }

    private void finish(int tag, int exitStatus) {
        synchronized (this) {
            if (over) {
                return;
            }
            ending = tag;
            status = exitStatus;
            over = true;
        }
        threads.stop();
    }

    void report() throws IOException, InterruptedException {
        int tag = threads.ended() ? ending : WorkerProtocol.LEFT_RUNNING;
        synchronized (toJudge) {
            toJudge.writeInt(tag);
            toJudge.writeInt(status);
            toJudge.flush();
        }
    }
}
