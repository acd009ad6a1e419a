package kata.app.classroom;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.app.grading.GradingPlan;
import kata.app.grading.Submission;
import kata.engine.build.TestCompiler;
import kata.engine.io.ExitCleanup;
import kata.engine.os.HostSystem;
import org.jspecify.annotations.Nullable;

/** Hands submissions to one {@link GradingJob}, and starts another when that is spent or dead. */
final class JobConnection implements AutoCloseable {
    private static final List<String> OPTIONS = List.of(
            "-Xms96m", "-Xmx320m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xlog:disable");

    private final GradingJob.Settings settings;
    private @Nullable Process process;

    JobConnection(GradingPlan plan) {
        this.settings = GradingJob.Settings.of(plan);
    }

    /** A failure is tried once more in a fresh JVM: it may come from what an earlier submission left there. */
    GradingJob.Answer grade(Submission submission) {
        GradingJob.Answer first = ask(submission);
        return first.report() != null ? first : ask(submission);
    }

    private GradingJob.Answer ask(Submission submission) {
        GradingJob.Answer answer;
        try {
            Process job = process == null ? start() : process;
            GradingJob.send(submission, new DataOutputStream(job.getOutputStream()));
            answer = GradingJob.receive(new DataInputStream(job.getInputStream()));
        } catch (IOException e) {
            answer = new GradingJob.Answer(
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
        List<String> command = new ArrayList<>(List.of(HostSystem.JAVA.toString()));
        command.addAll(OPTIONS);
        Optional.ofNullable(System.getProperty("kata.archive"))
                .ifPresent(archive -> command.add("-XX:SharedArchiveFile=" + archive));
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                HostSystem.classPath(TestCompiler.testLibraries()),
                GradingJob.class.getName()));
        process = ExitCleanup.startTidy(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
        GradingJob.send(settings, new DataOutputStream(process.getOutputStream()));
        return process;
    }

    @Override
    public void close() {
        if (process != null) {
            ExitCleanup.kill(process);
            process = null;
        }
    }
}
