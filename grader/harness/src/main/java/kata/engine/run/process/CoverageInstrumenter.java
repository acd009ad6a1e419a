package kata.engine.run.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.run.Program;
import org.jacoco.agent.rt.RT;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;

/**
 * Attaches JaCoCo to a program. Its classes are instrumented ahead of time: an agent would see them only after the warm
 * runner's rewriting, and could not match them to their sources.
 */
public final class CoverageInstrumenter {
    private CoverageInstrumenter() {}

    /** A copy of the program, in {@code folder}, that appends what it covers to {@code execFile}. */
    public static Program.Java measure(Program.Java program, Path folder, Path execFile) {
        Instrumenter instrumenter = new Instrumenter(new OfflineInstrumentationAccessGenerator());
        for (Path file : Folders.filesEnding(program.classes(), ".class")) {
            try {
                byte[] instrumented = instrumenter.instrument(Files.readAllBytes(file), file.toString());
                Folders.write(folder.resolve(program.classes().relativize(file)), instrumented);
            } catch (IOException e) {
                throw KataException.cannot("instrument", file, e);
            }
        }
        return new Program.Java(
                folder, program.mainClass(), program.libraries(), Optional.of(execFile.toAbsolutePath()));
    }

    static Path runtimeJar() {
        return new ClassPathFiles(RT.class, "org/jacoco/agent/rt/").asJar("jacoco");
    }
}
