package kata.engine.run.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.os.ProcessTable;

/** Builds the bwrap command that shows a program nothing but the JDK, what it is given, and its scratch folder. */
final class Bubblewrap {
    /** Not /usr/bin: a Java program that could start the real tool would pass without being one. */
    private static final String TOOLS = "/kata/";

    private static final Pattern C_LIBRARY = Pattern.compile("(/\\S+)/(?:ld|lib(?:c|m|z|gcc_s|stdc\\+\\+))[-.][^/]*$");

    private final List<String> start = new ArrayList<>();
    private final List<String> forJava = new ArrayList<>();
    private final List<String> forExecutables = new ArrayList<>();

    Bubblewrap(boolean forbidNesting) {
        start.add(Sandbox.tool("bwrap", "bubblewrap"));
        // As process 1, the program cannot end before all that it started has.
        start.addAll(List.of("--unshare-all", "--unshare-user", "--as-pid-1", "--die-with-parent", "--new-session"));
        start.addAll(List.of("--cap-drop", "ALL", "--hostname", "kata", "--proc", "/proc", "--dev", "/dev"));
        if (forbidNesting) {
            start.add("--disable-userns");
        }
        start.addAll(List.of("--ro-bind", Sandbox.tool("env", "coreutils"), TOOLS + "env"));
        start.addAll(List.of("--ro-bind", Sandbox.tool("prlimit", "util-linux"), TOOLS + "prlimit"));
        try {
            Set<Path> system = new TreeSet<>(paths("/usr", "/etc/alternatives", "/etc/ld.so.cache"));
            for (Path top : paths("/bin", "/sbin", "/lib", "/lib64")) {
                if (Files.isSymbolicLink(top)) {
                    start.addAll(
                            List.of("--symlink", Files.readSymbolicLink(top).toString(), top.toString()));
                } else {
                    system.add(top);
                }
            }
            Set<Path> jdk = jdkAndItsLibraries();
            system.addAll(jdk);
            show(jdk, forJava);
            show(system, forExecutables);
        } catch (IOException e) {
            throw new KataException("the JDK's files cannot be listed (" + e + ")", e);
        }
    }

    /** The words that go before prlimit's options. */
    List<String> command(boolean java, Collection<Path> admitted, Path scratch, Path folder) {
        List<String> command = new ArrayList<>(start);
        command.addAll(java ? forJava : forExecutables);
        show(new TreeSet<>(admitted), command);
        command.addAll(List.of("--bind", scratch.toString(), scratch.toString(), "--chdir", folder.toString()));
        // Both are in memory, and would be a disk without a limit.
        command.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/", "--"));
        return command;
    }

    static String inside(String tool) {
        return TOOLS + tool;
    }

    private static Set<Path> jdkAndItsLibraries() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        Set<Path> paths = new TreeSet<>(paths("/usr/lib/locale", "/etc/ld.so.cache"));
        paths.add(home);
        for (String mapping : ProcessTable.ownMappings()) {
            Matcher library = C_LIBRARY.matcher(mapping);
            if (library.find()) {
                paths.add(Path.of(library.group(1)));
            }
        }
        for (Path folder : paths("/lib", "/lib64")) {
            if (Files.isDirectory(folder)) {
                Folders.children(folder.toRealPath()).stream()
                        .filter(file -> file.getFileName().toString().startsWith("ld-"))
                        .forEach(paths::add);
            }
        }
        // Distributions keep parts of a JDK elsewhere, such as its configuration in /etc.
        for (String part : List.of("conf", "lib")) {
            try (Stream<Path> files = Files.walk(home.resolve(part))) {
                for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                    paths.add(link.resolveSibling(Files.readSymbolicLink(link)).normalize());
                }
            }
        }
        return paths;
    }

    private static void show(Set<Path> paths, List<String> command) {
        for (Path path : paths) {
            if (Files.exists(path)
                    && paths.stream().noneMatch(other -> !other.equals(path) && path.startsWith(other))) {
                command.addAll(List.of("--ro-bind", path.toString(), path.toString()));
            }
        }
    }

    private static List<Path> paths(String... names) {
        return Stream.of(names).map(Path::of).toList();
    }
}
