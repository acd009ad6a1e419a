package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import kata.app.files.Json;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.Submission;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.run.process.SandboxProbe;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.RunnerKind;
import kata.engine.run.warm.worker.WorkerProtocol;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that grades one submission after another. Each job is a process because jqwik's state is global, and because a
 * compiler that runs away can only be stopped with its JVM.
 */
public final class GradingJob {
    /** The first message to a job. */
    record Settings(
            String course,
            List<String> labs,
            long seed,
            RunnerKind runner,
            boolean sandbox,
            @Nullable String hidden) {
        static Settings of(GradingPlan plan) {
            return new Settings(
                    plan.course().folder().toString(),
                    plan.labs(),
                    plan.seed(),
                    plan.runner(),
                    plan.sandbox() != Sandbox.NONE,
                    plan.hidden().map(Path::toString).orElse(null));
        }

        GradingPlan plan() {
            return new GradingPlan(
                    Course.read(Path.of(course)),
                    labs,
                    seed,
                    runner,
                    sandbox ? SandboxProbe.bubblewrap() : Sandbox.NONE,
                    Optional.ofNullable(hidden).map(Path::of),
                    Optional.empty());
        }
    }

    /** @param spent whether this job must not be used again */
    record Answer(@Nullable Report report, String error, boolean spent) {}

    /** Stands before each answer, as an agent in JAVA_TOOL_OPTIONS may print to the same stream. */
    private static final long ANSWER = 0xCA7A_0000_A115_0001L;

    private GradingJob() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        BlockingQueue<byte[]> messages = listen(new DataInputStream(System.in));
        Settings settings = Json.read(messages.take(), Settings.class);
        Grader grader = null;
        while (true) {
            byte[] submission = messages.take();
            Answer answer;
            try {
                grader = grader == null ? new Grader(settings.plan()) : grader;
                answer = new Answer(
                        grader.grade(Json.read(submission, Submission.class), Map.of()),
                        "",
                        LabCompiler.leftCompilerRunning());
            } catch (RuntimeException | Error e) {
                answer = new Answer(
                        null,
                        Printable.line(e instanceof KataException ? String.valueOf(e.getMessage()) : e.toString(), 500),
                        true);
            }
            out.writeLong(ANSWER);
            send(answer, out);
        }
    }

    /** Listens even while grading, so that a job never outlives a run that was killed. */
    private static BlockingQueue<byte[]> listen(DataInputStream in) {
        BlockingQueue<byte[]> messages = new LinkedBlockingQueue<>();
        Thread listener = new Thread(() -> {
            try {
                while (true) {
                    messages.add(WorkerProtocol.readBytes(in));
                }
            } catch (IOException runIsOver) {
                System.exit(0);
            }
        });
        listener.setDaemon(true);
        listener.start();
        return messages;
    }

    static void send(Object message, DataOutputStream out) throws IOException {
        WorkerProtocol.writeBytes(out, Json.write(message).getBytes(UTF_8));
        out.flush();
    }

    static Answer receive(DataInputStream in) throws IOException {
        for (long last = 0; last != ANSWER; ) {
            last = last << 8 | in.readUnsignedByte();
        }
        return Json.read(WorkerProtocol.readBytes(in), Answer.class);
    }
}
