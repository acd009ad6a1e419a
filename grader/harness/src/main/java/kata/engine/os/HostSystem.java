package kata.engine.os;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What this system and this JVM can do. All that differs between Linux, macOS and Windows is decided here. */
public final class HostSystem {
    private static final boolean WINDOWS = java.io.File.separatorChar == '\\';
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** The encoding of file names, arguments and the environment, which the JVM takes from the locale at its start. */
    public static final Charset NATIVE = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    public static final java.io.File FULL_DISK = new java.io.File("/dev/full");
    public static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private HostSystem() {}

    /** Finds a program as a shell would. */
    public static Optional<Path> which(String name) {
        List<String> folders = name.contains("/") || name.contains(java.io.File.separator)
                ? List.of("")
                : List.of(System.getenv()
                        .getOrDefault(WINDOWS ? "Path" : "PATH", "")
                        .split(java.io.File.pathSeparator));
        for (String folder : folders) {
            for (String ending : WINDOWS ? List.of(".exe", ".cmd", ".bat", "") : List.of("")) {
                java.io.File file =
                        folder.isEmpty() ? new java.io.File(name + ending) : new java.io.File(folder, name + ending);
                if (file.isFile() && file.canExecute()) {
                    return Optional.of(file.toPath().toAbsolutePath());
                }
            }
        }
        return Optional.empty();
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(joining(java.io.File.pathSeparator));
    }

    /** Whether a name can stand for one file. A name that no path can hold at all is refused when it is resolved. */
    public static boolean takesFileName(String name) {
        return !WINDOWS || !name.contains("\\");
    }

    /** Whether paths such as /dev/stdin mean anything. */
    public static boolean hasDeviceFiles() {
        return !WINDOWS;
    }

    /** The variables without which no program starts. */
    public static List<String> essentialVariables() {
        return WINDOWS ? List.of("SystemRoot") : List.of();
    }

    /** Where it does not, text goes through the JVM's own encoder, and has no colour or symbols. */
    public static boolean terminalTakesUtf8() {
        return !WINDOWS;
    }

    /** Whether a script in the current folder is called as ./name. */
    public static boolean callsScriptsByPath() {
        return !WINDOWS;
    }

    /** Before Linux 5.14 a cap on a sandbox's threads would count all of the user's other threads too. */
    public static boolean countsTasksByNamespace() {
        return System.getProperty("os.version").matches("(5\\.(1[4-9]|[2-9]\\d)|[6-9]\\.|\\d\\d+\\.).*");
    }
}
