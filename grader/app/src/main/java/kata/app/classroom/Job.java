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
import kata.app.grade.Grader;
import kata.app.grade.Plan;
import kata.app.grade.Report;
import kata.app.grade.Submission;
import kata.app.report.Json;
import kata.engine.build.Builder;
import kata.engine.course.Course;
import kata.engine.expect.Visible;
import kata.engine.io.KataException;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import kata.engine.worker.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that grades one submission after another. Each job is a process because jqwik's state is global, and because a
 * compiler that runs away can only be stopped with its JVM.
 */
public final class Job {
    /** The first message to a job. */
    record Orders(
            String course,
            List<String> labs,
            long seed,
            Runner.Kind runner,
            boolean sandbox,
            @Nullable String hidden) {
        static Orders of(Plan plan) {
            return new Orders(
                    plan.course().folder().toString(),
                    plan.labs(),
                    plan.seed(),
                    plan.runner(),
                    plan.sandbox() != Sandbox.NONE,
                    plan.hidden().map(Path::toString).orElse(null));
        }

        Plan plan() {
            return new Plan(
                    Course.read(Path.of(course)),
                    labs,
                    seed,
                    runner,
                    sandbox ? Sandbox.bubblewrap() : Sandbox.NONE,
                    Optional.ofNullable(hidden).map(Path::of));
        }
    }

    /** @param spent whether this job must not be used again */
    record Answer(@Nullable Report report, String error, boolean spent) {}

    private Job() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        BlockingQueue<byte[]> messages = listen(new DataInputStream(System.in));
        Orders orders = Json.read(messages.take(), Orders.class);
        Grader grader = null;
        while (true) {
            byte[] submission = messages.take();
            Answer answer;
            try {
                grader = grader == null ? new Grader(orders.plan()) : grader;
                answer = new Answer(
                        grader.grade(Json.read(submission, Submission.class), Map.of()),
                        "",
                        Builder.leftCompilerRunning());
            } catch (RuntimeException | Error e) {
                answer = new Answer(
                        null,
                        Visible.line(e instanceof KataException ? String.valueOf(e.getMessage()) : e.toString(), 500),
                        true);
            }
            send(answer, out);
        }
    }

    /** Listens even while grading, so that a job never outlives a run that was killed. */
    private static BlockingQueue<byte[]> listen(DataInputStream in) {
        BlockingQueue<byte[]> messages = new LinkedBlockingQueue<>();
        Thread listener = new Thread(() -> {
            try {
                while (true) {
                    messages.add(Wire.readBytes(in));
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
        Wire.writeBytes(out, Json.write(message).getBytes(UTF_8));
        out.flush();
    }
}
