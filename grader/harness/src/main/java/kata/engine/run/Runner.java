package kata.engine.run;

import java.nio.file.Path;
import java.util.List;

/** Runs one program as often as asked, one run at a time, each in a freshly filled scratch folder. */
public interface Runner extends AutoCloseable {
    enum Kind {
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

    /** Real processes, in a folder that is kept afterwards. All that the folder held is lost. */
    static Runner inFolder(Path realFolder, Program program, List<String> javaOptions) {
        return new ProcessRunner(program, new ScratchFolder(realFolder, false, Sandbox.NONE), javaOptions);
    }

    /**
     * Runs the program to its end, or to a limit.
     *
     * @throws NotOnThisPlatform if the run cannot be set up here
     */
    Outcome run(Invocation call);

    @Override
    void close();
}
