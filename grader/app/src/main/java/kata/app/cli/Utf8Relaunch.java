package kata.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import kata.app.console.Console;
import kata.engine.io.Folders;
import kata.engine.os.HostSystem;
import kata.engine.os.ProcessTable;

/**
 * Under the C locale a JVM can neither name a file with an accent nor pass such an argument, and it cannot change that
 * once it runs. So kata starts itself again in a UTF-8 locale.
 */
final class Utf8Relaunch {

    private Utf8Relaunch() {}

    /** The second JVM's exit status, or empty if this one will do. */
    static OptionalInt ifNeeded() {
        if (HostSystem.NATIVE.equals(UTF_8)
                || System.getenv(Console.RELAUNCHED) != null
                || ProcessTable.ownCommand().isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            Path arguments = Folders.temporary().resolve("arguments");
            Files.writeString(arguments, quotedArguments(), ISO_8859_1);
            ProcessBuilder again = new ProcessBuilder(HostSystem.JAVA.toString(), "@" + arguments).inheritIO();
            again.environment().put("LC_ALL", "C.UTF-8");
            again.environment().put(Console.RELAUNCHED, "1");
            Process process = again.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                process.destroy();
                process.onExit().join();
            }));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException e) {
            // This JVM still works: the checks that need UTF-8 are then skipped, with the reason.
            return OptionalInt.empty();
        }
    }

    /** Taken from the kernel as bytes, since this JVM has already lost what it could not decode. */
    private static String quotedArguments() {
        return ProcessTable.ownCommand().orElseThrow().stream()
                .skip(1)
                .map(word -> '"'
                        + word.replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                        + '"')
                .collect(joining("\n"));
    }
}
