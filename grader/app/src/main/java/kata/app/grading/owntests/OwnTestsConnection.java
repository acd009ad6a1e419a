package kata.app.grading.owntests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kata.engine.build.TestCompiler;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.os.NotOnThisPlatform;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.UntrustedJvm;
import kata.engine.run.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** The judge's end of the talk with an {@link OwnTestsJvm}. A JVM that is lost is replaced for the next test. */
final class OwnTestsConnection implements AutoCloseable {
    private static final int MOST_TESTS = 200;
    private static final int MOST_CALLS = 200;
    private static final int START_SECONDS = 20;
    private static final Duration IN_ALL = Duration.ofMinutes(5);

    /**
     * @param failure why it failed, safe to print; empty if it passed
     * @param runs the runs of the tool that it asked for
     */
    record TestOutcome(String test, String failure, boolean askedForTool, List<CompletedRun> runs) {
        boolean passed() {
            return failure.isEmpty();
        }

        String name() {
            return Printable.line(test.replaceAll("(?s)^.*#|\\(.*$", ""), 80);
        }
    }

    private sealed interface Message {}

    private record Call(Invocation call) implements Message {}

    private record End(String failure) implements Message {}

    private final String lab;
    private final Supplier<UntrustedJvm> start;
    private long deadline = System.nanoTime() + IN_ALL.toNanos();
    private @Nullable UntrustedJvm jvm;

    OwnTestsConnection(String lab, Path tests, Program.Java own, Sandbox sandbox) {
        this.lab = lab;
        this.start = () -> new UntrustedJvm(TestCompiler.testLibraries(), OwnTestsJvm.class, tests, own, sandbox);
    }

    /** For another program, the tests get all their time again, and empty folders. */
    void startAfresh() {
        if (jvm != null && jvm.hasLeftFiles()) {
            close();
        }
        deadline = System.nanoTime() + IN_ALL.toNanos();
    }

    List<String> tests() throws UntrustedJvm.JvmLost {
        jvm = jvm == null ? start.get() : jvm;
        List<String> tests = jvm.within(START_SECONDS, (to, from) -> {
            to.writeInt(OwnTestsJvm.LIST);
            to.flush();
            return new InvocationCodec(from).strings();
        });
        return tests.stream().limit(MOST_TESTS).toList();
    }

    TestOutcome run(String test, Runner tool) {
        List<CompletedRun> runs = new ArrayList<>();
        int calls = 0;
        if (isOutOfTime()) {
            return new TestOutcome(
                    test, "Your tests took more than " + IN_ALL.toMinutes() + " minutes in all.", true, runs);
        }
        try {
            if (jvm == null) {
                tests();
            }
            Message message = turn(to -> {
                to.writeInt(OwnTestsJvm.TEST);
                to.writeUTF(lab);
                to.writeUTF(test);
            });
            while (message instanceof Call asked) {
                if (++calls > MOST_CALLS || isOutOfTime()) {
                    close();
                    return new TestOutcome(
                            test,
                            "The test was stopped: it may run the tool " + MOST_CALLS + " times, and all tests have "
                                    + IN_ALL.toMinutes() + " minutes.",
                            true,
                            runs);
                }
                message = turn(answer(asked.call(), tool, runs));
            }
            return new TestOutcome(test, ((End) message).failure(), calls > 0, runs);
        } catch (UntrustedJvm.JvmLost e) {
            close();
            return new TestOutcome(test, "The test " + e.getMessage(), calls > 0, runs);
        }
    }

    boolean isOutOfTime() {
        return System.nanoTime() - deadline > 0;
    }

    private interface Saying {
        void say(DataOutputStream to) throws IOException;
    }

    private Saying answer(Invocation call, Runner tool, List<CompletedRun> runs) {
        Optional<String> objection = InvocationCodec.objection(call);
        if (objection.isEmpty()) {
            try {
                Outcome outcome = tool.run(call);
                runs.add(new CompletedRun(lab, call, outcome));
                return to -> {
                    to.writeInt(OwnTestsJvm.OUTCOME);
                    InvocationCodec.write(outcome, to);
                };
            } catch (NotOnThisPlatform | KataException e) {
                // The test chose the files, so a run that cannot be laid out is the test's fault.
                objection = Optional.of(
                        "This run cannot be set up: " + Printable.line(String.valueOf(e.getMessage()), 200));
            }
        }
        String reason = objection.get();
        return to -> {
            to.writeInt(OwnTestsJvm.REFUSED);
            to.writeUTF(reason);
        };
    }

    private Message turn(Saying saying) throws UntrustedJvm.JvmLost {
        return requireNonNull(jvm).within(Limits.SECONDS, (to, from) -> {
            saying.say(to);
            to.flush();
            int tag = nextTag(from);
            if (tag == OwnTestsJvm.CALL) {
                return new Call(new InvocationCodec(from).call());
            }

            String text = String.join("\n", new InvocationCodec(from).strings())
                    .strip()
                    .lines()
                    .limit(16)
                    .map(line -> Printable.line(line, 200))
                    .collect(joining("\n"));
            return new End(tag == OwnTestsJvm.PASSED ? "" : text.isEmpty() ? "The test failed." : text);
        });
    }

    /** Passes over what a unit test's program wrote to the JVM's real standard output. */
    private static int nextTag(DataInputStream from) throws IOException {
        int window = from.readInt();
        for (int passed = 0;
                window != OwnTestsJvm.CALL && window != OwnTestsJvm.PASSED && window != OwnTestsJvm.FAILED;
                passed++) {
            if (passed > InvocationCodec.LARGEST_TEXT) {
                throw new IOException("not a message");
            }
            window = (window << Byte.SIZE) | from.readUnsignedByte();
        }
        return window;
    }

    @Override
    public void close() {
        if (jvm != null) {
            jvm.close();
            jvm = null;
        }
    }
}
