package kata.engine.run;

/** Runs one program as often as asked, one run at a time, each in a freshly filled scratch folder. */
public interface Runner extends AutoCloseable {
    /**
     * Runs the program to its end, or to a limit.
     *
     * @throws NotOnThisPlatform if the run cannot be set up here
     */
    Outcome run(Invocation call);

    @Override
    default void close() {}

    /** A runner that answers as {@code instead} does, and closes this one. */
    default Runner answering(Runner instead) {
        return new Runner() {
            @Override
            public Outcome run(Invocation call) {
                return instead.run(call);
            }

            @Override
            public void close() {
                Runner.this.close();
            }
        };
    }
}
