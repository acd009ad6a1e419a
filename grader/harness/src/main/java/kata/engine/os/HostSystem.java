package kata.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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
        return allNamed(name).findFirst();
    }

    /** Every program of that name, in the order of PATH. */
    public static Stream<Path> allNamed(String name) {
        Stream<String> folders = name.contains("/") || name.contains(java.io.File.separator)
                ? Stream.of("")
                : Stream.of(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(java.io.File.pathSeparator));
        return folders.flatMap(folder -> (WINDOWS ? Stream.of(".exe", ".cmd", ".bat", "") : Stream.of(""))
                        .map(ending -> folder.isEmpty()
                                ? new java.io.File(name + ending)
                                : new java.io.File(folder, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath());
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(joining(java.io.File.pathSeparator));
    }

    /** Whether a word can reach a program at all, as an argument, in a variable or as a file's name. */
    public static boolean canPass(String word) {
        return WINDOWS || NATIVE.equals(UTF_8) || NATIVE.newEncoder().canEncode(word);
    }

    /** Whether java hands a word to main as it is. On Windows it expands wildcards, and knows only one code page. */
    public static boolean javaKeepsArgument(String word) {
        return !WINDOWS || word.matches("[\\w ./:=,+-]*");
    }

    public static boolean tellsVariablesApartByCase() {
        return System.getenv("pAtH") == null;
    }

    public static boolean startsPathsWithSlash() {
        return new java.io.File("/").isAbsolute();
    }

    public static boolean separatesPathsWithBackslash() {
        return WINDOWS;
    }

    /** Whether paths such as /dev/stdin mean anything. */
    public static boolean hasDeviceFiles() {
        return startsPathsWithSlash() && new java.io.File("/dev/null").exists();
    }

    /** The variables without which no program starts. */
    public static List<String> essentialVariables() {
        return WINDOWS ? List.of("SYSTEMROOT") : List.of();
    }

    /** Where it does not, text goes through the JVM's own encoder, and has no colour or symbols. */
    public static boolean terminalTakesUtf8() {
        return !WINDOWS;
    }

    /** What stands before the name of a script in the current folder. MSYSTEM tells of Git's bash. */
    public static String callPrefix() {
        return WINDOWS && System.getenv("MSYSTEM") == null ? ".\\" : "./";
    }

    /** Of a thread whose size nobody chose. With pages of 64 KB, a JVM would not start on a quarter of the smaller one. */
    public static int usualStackKilobytes() {
        return !WINDOWS && System.getProperty("os.arch").matches("aarch64|ppc64.*") ? 2048 : 1024;
    }

    /** Before Linux 5.14 a cap on a sandbox's threads would count all of the user's other threads too. */
    public static boolean countsTasksByNamespace() {
        return System.getProperty("os.version").matches("(5\\.(1[4-9]|[2-9]\\d)|[6-9]\\.|\\d\\d+\\.).*");
    }
}
