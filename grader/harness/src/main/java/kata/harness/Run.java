package kata.harness;

import java.util.Optional;
import kata.engine.expect.CheckFailure;
import kata.engine.expect.Expect;
import kata.engine.expect.Mismatch;
import kata.engine.expect.Transcript;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.Workspace;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Tool} in a scratch folder of its own. The methods that set it up return a new run; the program
 * starts when a result is first asked for, and a crash or a passed limit then fails the test.
 */
public final class Run {
    private final String lab;
    private final Invocation call;
    private @Nullable CompletedRun run;

    Run(String lab, Invocation call) {
        this.lab = lab;
        this.call = call;
    }

    public Run stdin(Text input) {
        return new Run(lab, call.withStdin(input));
    }

    public Run stdin(String input) {
        return stdin(Text.of(input));
    }

    public Run file(String path, Text content) {
        return files(Tree.EMPTY.withFile(path, content));
    }

    public Run file(String path, String content) {
        return file(path, Text.of(content));
    }

    /** Adds to the scratch folder, which the program knows as {@code /scratch/work}. */
    public Run files(Tree tree) {
        return new Run(lab, call.withFiles(call.files().plus(tree)));
    }

    public Run env(String name, String value) {
        return new Run(lab, call.withEnv(name, value));
    }

    /** Starts the program in one of the folders that it was given. */
    public Run inFolder(String path) {
        return new Run(lab, call.withFolder(path));
    }

    /** Sets a Java program's default locale, by a tag such as {@code tr-TR}. */
    public Run locale(String languageTag) {
        return new Run(lab, call.withLocale(languageTag));
    }

    /** Allows more processor time than the usual three seconds. */
    public Run seconds(int limit) {
        return new Run(lab, call.withSeconds(limit));
    }

    public Text stdout() {
        return outcome().stdout();
    }

    public Text stderr() {
        return outcome().stderr();
    }

    public int status() {
        return outcome().status();
    }

    /** The scratch folder afterwards, with each file's mode and time. */
    public Tree filesLeft() {
        return outcome().files();
    }

    private Outcome outcome() {
        return (JudgingContext.current().map(JudgingContext::isStrict).orElse(true) ? completed() : runOnce())
                .outcome();
    }

    CompletedRun completed() {
        CompletedRun done = runOnce();
        Optional<Mismatch> badEnd = Expect.cleanEnd().check(done);
        if (badEnd.isPresent()) {
            throw new CheckFailure(done, badEnd.get());
        }
        return done;
    }

    private CompletedRun runOnce() {
        if (run == null) {
            run = JudgingContext.current()
                    .orElseGet(() -> Workspace.sessionOutsideJudge(lab))
                    .run(call);
        }
        return run;
    }

    @Override
    public String toString() {
        return Transcript.command(lab, call);
    }
}
