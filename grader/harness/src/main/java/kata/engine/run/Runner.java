package kata.engine.run;

import java.util.List;
import java.util.Optional;
import kata.engine.code.CodeLine;
import kata.engine.code.ProgramCode;

/** Runs one program as often as asked, one run at a time, each in a freshly filled scratch folder. */
public interface Runner extends AutoCloseable {
    /**
     * Runs the program to its end, or to a limit.
     *
     * @throws NotOnThisPlatform if the run cannot be set up here
     */
    Outcome run(Invocation call);

    default ProgramCode code() {
        return ProgramCode.UNKNOWN;
    }

    /**
     * Runs the program once more, to see where it goes.
     *
     * @return the first of these lines that it reaches; if none is given, a loop that does not end
     */
    default Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
        return Optional.empty();
    }

    @Override
    default void close() {}

    /** A runner that answers as {@code instead} does, and closes this one. */
    default Runner answering(Runner instead) {
        return answering(instead, this::close);
    }

    default Runner answering(Runner instead, Runnable closing) {
        return new Runner() {
            @Override
            public Outcome run(Invocation call) {
                return instead.run(call);
            }

            @Override
            public ProgramCode code() {
                return Runner.this.code();
            }

            @Override
            public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
                return Runner.this.trace(call, watched);
            }

            @Override
            public void close() {
                closing.run();
            }
        };
    }
}
