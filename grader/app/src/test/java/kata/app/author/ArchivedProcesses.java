package kata.app.author;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.app.intake.Downloads;
import kata.engine.io.Folders;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.ProcessRunner;

/** The process runner, with an archive of the program's classes once it has run often. That halves the time of a start. */
final class ArchivedProcesses implements Runner {
    private static final int RUNS_THAT_REPAY_IT = 12;

    private final Path folder = Folders.temporaryInMemory();
    private final Path archive = folder.resolve("classes.jsa");
    private final Program.Java packed;
    private int runs;

    /** Only classes from a jar can be archived. */
    ArchivedProcesses(Program.Java program) {
        Map<String, byte[]> classes = Folders.filesEnding(program.classes(), ".class").stream()
                .collect(toMap(file -> Folders.relative(program.classes(), file), Folders::read));
        Path jar = folder.resolve("program.jar");
        try {
            Folders.write(jar, Downloads.zip(classes));
            Files.createDirectory(folder.resolve("scratch"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        packed = new Program.Java(jar, program.mainClass(), program.libraries(), Optional.empty());
    }

    @Override
    public Outcome run(Invocation call) {
        if (!call.isHeavy() && call.steps().isEmpty() && ++runs == RUNS_THAT_REPAY_IT) {
            run(call.withSeconds(30), List.of("-XX:ArchiveClassesAtExit=" + archive));
        }
        return run(call, Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive) : List.of());
    }

    private Outcome run(Invocation call, List<String> options) {
        try (Runner runner = ProcessRunner.inFolder(folder.resolve("scratch"), packed, options)) {
            return runner.run(call);
        }
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
