package kata.engine.run;

/** The two ways to run a program. */
public enum RunnerKind {
    WARM,
    PROCESS;

    public Runner open(Program program) {
        return open(program, Sandbox.NONE);
    }

    public Runner open(Program program, Sandbox sandbox) {
        return this == WARM && program instanceof Program.Java java
                ? new WarmRunner(java, sandbox)
                : new ProcessRunner(program, new ScratchFolder(sandbox));
    }
}
