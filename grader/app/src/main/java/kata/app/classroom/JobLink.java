package kata.app.classroom;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.app.grade.Plan;
import kata.app.grade.Submission;
import kata.app.report.Json;
import kata.engine.build.TestCompiler;
import kata.engine.io.Leftovers;
import kata.engine.run.Platform;
import kata.engine.worker.Wire;
import org.jspecify.annotations.Nullable;

/** Hands submissions to one {@link Job}, and starts another when that is spent or dead. */
final class JobLink implements AutoCloseable {
    private static final List<String> OPTIONS = List.of(
            "-Xms48m", "-Xmx320m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xlog:disable");

    private final Job.Orders orders;
    private @Nullable Process process;

    JobLink(Plan plan) {
        this.orders = Job.Orders.of(plan);
    }

    /** A failure is tried once more in a fresh JVM: it may come from what an earlier submission left there. */
    Job.Answer grade(Submission submission) {
        Job.Answer first = ask(submission);
        return first.report() != null ? first : ask(submission);
    }

    private Job.Answer ask(Submission submission) {
        Job.Answer answer;
        try {
            Process job = process == null ? start() : process;
            Job.send(submission, new DataOutputStream(job.getOutputStream()));
            answer = Json.read(Wire.readBytes(new DataInputStream(job.getInputStream())), Job.Answer.class);
        } catch (IOException e) {
            answer = new Job.Answer(
                    null,
                    "The grading process died, perhaps for lack of memory. Run kata class again, with fewer --jobs.",
                    true);
        }
        if (answer.spent()) {
            close();
        }
        return answer;
    }

    private Process start() throws IOException {
        List<String> command = new ArrayList<>(List.of(Platform.JAVA.toString()));
        command.addAll(OPTIONS);
        Optional.ofNullable(System.getProperty("kata.archive"))
                .ifPresent(archive -> command.add("-XX:SharedArchiveFile=" + archive));
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                Platform.classPath(TestCompiler.testLibraries()),
                Job.class.getName()));
        process = Leftovers.startTidy(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
        Job.send(orders, new DataOutputStream(process.getOutputStream()));
        return process;
    }

    @Override
    public void close() {
        if (process != null) {
            Leftovers.kill(process);
            process = null;
        }
    }
}
