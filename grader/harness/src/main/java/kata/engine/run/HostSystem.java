package kata.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What this system and this JVM can do. */
public final class HostSystem {
    public static final boolean WINDOWS = java.io.File.separatorChar == '\\';
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** The encoding of file names, arguments and the environment, which the JVM takes from the locale at its start. */
    public static final Charset NATIVE = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    static final java.io.File FULL_DISK = new java.io.File("/dev/full");
    static final boolean POSIX =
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

    static void requireSupportFor(Invocation call) {
        Stream<String> words = Stream.of(
                        call.args(), call.env().values(), call.files().entries().keySet())
                .flatMap(Collection::stream);
        if (!NATIVE.equals(UTF_8) && words.anyMatch(word -> !NATIVE.newEncoder().canEncode(word))) {
            throw new NotOnThisPlatform("it needs names beyond " + NATIVE + "; run kata in a UTF-8 locale");
        }
        if ((WINDOWS && namesDevice(call))
                || (call.sink() == Invocation.StdoutTarget.FULL_DISK && !FULL_DISK.exists())) {
            throw new NotOnThisPlatform("it needs the special files in /dev");
        }
    }

    static boolean namesDevice(Invocation call) {
        return call.args().stream().anyMatch(arg -> arg.contains("/dev/") || arg.contains("/proc/"));
    }
}
