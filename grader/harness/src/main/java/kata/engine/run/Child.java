package kata.engine.run;

import java.nio.file.Files;
import java.io.IOException;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import kata.engine.io.Leftovers;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;
import java.util.stream.Stream;
import static java.nio.charset.StandardCharsets.UTF_8;
/** A process that runs untrusted code, and all that it starts. */
final class Child implements AutoCloseable {
    /** The variable by which the processes of one scratch folder are known. */
    static final String MARK = "TMPDIR";

    private static final Path PROC = Path.of("/proc");

    final Process process;
    private final Scratch scratch;

    Child(ProcessBuilder builder, Map<String, String> env, Scratch scratch, String folder) throws IOException {
        builder.directory(scratch.work().resolve(folder).toFile());
        builder.environment().clear();
        builder.environment().putAll(env);
        this.scratch = scratch;
        this.process = Leftovers.start(builder);
    }

    List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    void kill() {
        Leftovers.killTree(process.toHandle());
    }

    /** In bytes, where the system tells; otherwise zero. */
    static long residentMemory(ProcessHandle process) {
        try {
            for (String line : Files.readAllLines(PROC.resolve(process.pid() + "/status"), ISO_8859_1)) {
                if (line.startsWith("RssAnon:")) {
                    return Long.parseLong(line.replaceAll("\\D", "")) << 10;
                }
            }
            return 0;
        } catch (IOException e) {
            return 0;
        }
    }

    @Override
    public void close() {
        Leftovers.kill(process);
        // A child whose parent has exited is nobody's descendant, but still carries this run's environment.
        if (Files.isDirectory(PROC.resolve("self"))) {
            ProcessHandle.allProcesses().filter(this::isOrphan).forEach(Leftovers::killTree);
        }
    }

    private boolean isOrphan(ProcessHandle candidate) {
        try {
            byte[] environment = Files.readAllBytes(PROC.resolve(candidate.pid() + "/environ"));
            return ("\0" + new String(environment, UTF_8)).contains("\0" + MARK + "=" + scratch.home() + "\0");
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }
}
