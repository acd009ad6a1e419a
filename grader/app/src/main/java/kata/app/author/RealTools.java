package kata.app.author;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;

/** Finds the GNU and the BusyBox version of a tool on this machine. */
public final class RealTools {
    private RealTools() {}

    /** Each candidate is asked who made it. GNU's go by names such as ghead on macOS, and gnuhead beside uutils. */
    public static Optional<Program> gnu(String name) {
        return Stream.of(name, "g" + name, "gnu" + name)
                .flatMap(HostSystem::allNamed)
                .filter(path -> answer(path, "--version").matches("(?s)[^\\n]*\\(GNU \\w+\\).*"))
                .findFirst()
                .map(path -> new Program.Executable(List.of(path.toString())));
    }

    public static Optional<Program> busyBox(String name) {
        return HostSystem.which("busybox")
                .filter(path -> answer(path, "--list").lines().anyMatch(name::equals))
                .map(path -> new Program.Executable(List.of(path.toString(), name)));
    }

    private static String answer(Path program, String option) {
        try (Runner runner = RunnerKind.PROCESS.open(new Program.Executable(List.of(program.toString())))) {
            return runner.run(Invocation.of(List.of(option))).stdout().toString();
        }
    }
}
