package kata.app.owntests;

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
import kata.engine.expect.Trial;
import kata.engine.expect.Visible;
import kata.engine.io.KataException;
import kata.engine.run.Guest;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.NotOnThisPlatform;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import org.jspecify.annotations.Nullable;

/** The judge's end of the talk with a {@link Tester}. A tester that is lost is replaced for the next test. */
final class TesterLink implements AutoCloseable {
    private static final int MOST_TESTS = 200;
    private static final int MOST_CALLS = 200;
    private static final int START_SECONDS = 20;
    private static final Duration IN_ALL = Duration.ofMinutes(5);

    /**
     * @param failure why it failed, safe to print; empty if it passed
     * @param trials the runs of the tool that it asked for
     */
    record Result(String test, String failure, boolean askedForTool, List<Trial> trials) {
        boolean passed() {
            return failure.isEmpty();
        }

        String name() {
            return Visible.line(test.replaceAll("(?s)^.*#|\\(.*$", ""), 80);
        }
    }

    private sealed interface Message {}

    private record Call(Invocation call) implements Message {}

    private record End(String failure) implements Message {}

    private final String lab;
    private final Supplier<Guest> start;
    private final long deadline = System.nanoTime() + IN_ALL.toNanos();
    private @Nullable Guest guest;

    TesterLink(String lab, Path tests, Program.Java own, Sandbox sandbox) {
        this.lab = lab;
        this.start = () -> new Guest(TestCompiler.testLibraries(), Tester.class, tests, own, sandbox);
    }

    List<String> tests() throws Guest.Lost {
        guest = guest == null ? start.get() : guest;
        List<String> tests = guest.within(START_SECONDS, (to, from) -> {
            to.writeInt(Tester.LIST);
            to.flush();
            return new Calls(from).strings();
        });
        return tests.stream().limit(MOST_TESTS).toList();
    }

    Result run(String test, Runner tool) {
        List<Trial> trials = new ArrayList<>();
        int calls = 0;
        if (isOutOfTime()) {
            return new Result(
                    test, "Your tests took more than " + IN_ALL.toMinutes() + " minutes in all.", true, trials);
        }
        try {
            if (guest == null) {
                tests();
            }
            Message message = turn(to -> {
                to.writeInt(Tester.TEST);
                to.writeUTF(lab);
                to.writeUTF(test);
            });
            while (message instanceof Call asked) {
                if (++calls > MOST_CALLS || isOutOfTime()) {
                    close();
                    return new Result(
                            test,
                            "The test was stopped: it may run the tool " + MOST_CALLS + " times, and all tests have "
                                    + IN_ALL.toMinutes() + " minutes.",
                            true,
                            trials);
                }
                message = turn(answer(asked.call(), tool, trials));
            }
            return new Result(test, ((End) message).failure(), calls > 0, trials);
        } catch (Guest.Lost e) {
            close();
            return new Result(test, "The test " + e.getMessage(), calls > 0, trials);
        }
    }

    boolean isOutOfTime() {
        return System.nanoTime() - deadline > 0;
    }

    private interface Saying {
        void say(DataOutputStream to) throws IOException;
    }

    private Saying answer(Invocation call, Runner tool, List<Trial> trials) {
        Optional<String> objection = Calls.objection(call);
        if (objection.isEmpty()) {
            try {
                Outcome outcome = tool.run(call);
                trials.add(new Trial(lab, call, outcome));
                return to -> {
                    to.writeInt(Tester.OUTCOME);
                    Calls.write(outcome, to);
                };
            } catch (NotOnThisPlatform | KataException e) {
                // The test chose the files, so a run that cannot be laid out is the test's fault.
                objection =
                        Optional.of("This run cannot be set up: " + Visible.line(String.valueOf(e.getMessage()), 200));
            }
        }
        String reason = objection.get();
        return to -> {
            to.writeInt(Tester.REFUSED);
            to.writeUTF(reason);
        };
    }

    private Message turn(Saying saying) throws Guest.Lost {
        return requireNonNull(guest).within(Limits.SECONDS, (to, from) -> {
            saying.say(to);
            to.flush();
            int tag = nextTag(from);
            if (tag == Tester.CALL) {
                return new Call(new Calls(from).call());
            }

            String text = String.join("\n", new Calls(from).strings())
                    .strip()
                    .lines()
                    .limit(16)
                    .map(line -> Visible.line(line, 200))
                    .collect(joining("\n"));
            return new End(tag == Tester.PASSED ? "" : text.isEmpty() ? "The test failed." : text);
        });
    }

    /** Passes over what a unit test's program wrote to the JVM's real standard output. */
    private static int nextTag(DataInputStream from) throws IOException {
        int window = from.readInt();
        for (int passed = 0; window != Tester.CALL && window != Tester.PASSED && window != Tester.FAILED; passed++) {
            if (passed > Calls.LARGEST_TEXT) {
                throw new IOException("not a message");
            }
            window = (window << Byte.SIZE) | from.readUnsignedByte();
        }
        return window;
    }

    @Override
    public void close() {
        if (guest != null) {
            guest.close();
            guest = null;
        }
    }
}
