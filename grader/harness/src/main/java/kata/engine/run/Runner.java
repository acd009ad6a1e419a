package kata.engine.run;

/** Runs one program as often as asked, one run at a time, each in a freshly filled scratch folder. */
public interface Runner extends AutoCloseable {
    enum Kind {
        WARM,
        PROCESS;

        public Runner open(Program program) {
            return this == WARM && program instanceof Program.Java java
                    ? new WarmRunner(java)
                    : new ProcessRunner(program, new Scratch());
        }
    }

    /** @throws NotOnThisPlatform if the run cannot be set up here */
    Outcome run(Invocation call);

    @Override
    void close();
}
