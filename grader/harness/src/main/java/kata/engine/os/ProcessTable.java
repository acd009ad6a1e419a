package kata.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What Linux tells under /proc about this JVM and its neighbours. Other systems tell nothing. */
public final class ProcessTable {
    private static final Path SELF = Path.of("/proc/self");

    private static final boolean LISTS_CHILDREN = Files.exists(SELF.resolveSibling("thread-self/children"));

    private ProcessTable() {}

    public static boolean isRoot() {
        try {
            return Files.exists(SELF) && Files.getAttribute(SELF, "unix:uid").equals(0);
        } catch (IOException e) {
            return false;
        }
    }

    /** This JVM's command line with one character for each byte, whatever the JVM could decode of it. */
    public static Optional<List<String>> ownCommand() {
        return read(SELF.resolve("cmdline"), ISO_8859_1)
                .map(line -> List.of(line.split("\0", -1)))
                .map(words -> words.subList(0, words.size() - 1));
    }

    /** A line for each part of this JVM's memory, which ends in the file that is mapped there. */
    public static List<String> ownMappings() throws IOException {
        return Files.readAllLines(SELF.resolve("maps"), ISO_8859_1);
    }

    /** The processes of ours that were started with this variable. */
    public static Stream<ProcessHandle> withVariable(String name, String value) {
        if (!Files.isDirectory(SELF)) {
            return Stream.empty();
        }
        return ProcessHandle.allProcesses()
                .filter(process -> read(SELF.resolveSibling(process.pid() + "/environ"), UTF_8)
                        .filter(variables -> ("\0" + variables).contains("\0" + name + "=" + value + "\0"))
                        .isPresent());
    }

    /** The JDK reads every process of the machine to tell the same, which is slow where there are many. */
    public static Stream<ProcessHandle> descendantsOf(ProcessHandle process) {
        return LISTS_CHILDREN
                ? childrenOf(process).flatMap(child -> Stream.concat(Stream.of(child), descendantsOf(child)))
                : process.descendants();
    }

    private static Stream<ProcessHandle> childrenOf(ProcessHandle process) {
        Path threads = SELF.resolveSibling(process.pid() + "/task");
        return Stream.ofNullable(threads.toFile().list())
                .flatMap(Stream::of)
                .flatMap(thread -> read(threads.resolve(thread + "/children"), ISO_8859_1).stream())
                .flatMap(ids -> Stream.of(ids.split(" ")))
                .filter(id -> !id.isBlank())
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream());
    }

    public static Optional<String> mounts() {
        return read(SELF.resolve("mounts"), ISO_8859_1);
    }

    private static Optional<String> read(Path file, Charset charset) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Optional.of(new String(in.readAllBytes(), charset));
        } catch (IOException goneOrNotOurs) {
            return Optional.empty();
        }
    }
}
