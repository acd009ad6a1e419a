package kata.engine.run.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.os.HostSystem;
import kata.engine.run.Limits;
import org.jspecify.annotations.Nullable;

/** One program's place in a {@link Sandbox}: what it may see, and the command that starts it there. */
public final class SandboxedLaunch implements AutoCloseable {
    /** The kernel's caps stand behind the {@link Watchdog}, for what happens between two of its looks. */
    private static final int MOST_TASKS = 2 * Limits.THREADS;

    private static final long LARGEST_FILE = 1L << 30;

    public final Sandbox sandbox;
    private final Path scratch;
    private final Map<Path, Path> admitted = new LinkedHashMap<>();
    private @Nullable Path copies;
    private boolean entered;

    public SandboxedLaunch(Sandbox sandbox, Path scratch) {
        this.sandbox = sandbox;
        this.scratch = scratch;
    }

    public boolean hasOwnProcessTable() {
        return sandbox.bubblewrap != null;
    }

    /** Lets the program read a file or folder, and says by which path. */
    public Path admit(Path path) {
        return admitted.computeIfAbsent(
                path, original -> sandbox.user == null ? original : copyFor(sandbox.user, original));
    }

    /** A word of an executable's command line, which may name its script or its binary. */
    public String admit(String word) {
        boolean ownFile = word.startsWith("/")
                && !word.matches("(?s)/(usr|bin|sbin|lib|lib64|dev|proc)(/.*)?")
                && new java.io.File(word).exists();
        return ownFile ? admit(Path.of(word)).toString() : word;
    }

    /** The original may lie in root's home, where no other user gets in. */
    private Path copyFor(UnusedUserId user, Path original) {
        try {
            if (copies == null) {
                copies = Folders.temporary();
                user.letInto(copies);
            }
            Path folder = Files.createDirectory(copies.resolve(Integer.toString(admitted.size())));
            Path copy = folder.resolve(original.getFileName());
            Folders.copy(original, copy);
            user.letRead(folder);
            return copy;
        } catch (IOException e) {
            throw KataException.cannot("copy", original, e);
        }
    }

    /** Makes these freshly laid out files and folders the program's own, and all that it owns. */
    public void grant(Stream<Path> paths) throws IOException {
        clearSharedFolders();
        if (sandbox.user != null) {
            if (!entered) {
                sandbox.user.letInto(scratch);
                entered = true;
            }
            for (Path path : paths.toList()) {
                sandbox.user.give(path);
            }
        }
    }

    public void configure(ProcessBuilder builder, Map<String, String> env, Path folder) {
        builder.directory(folder.toFile());
        builder.environment().clear();
        if (sandbox == Sandbox.NONE) {
            builder.environment().putAll(env);
            return;
        }
        List<String> command = new ArrayList<>();
        if (sandbox.user != null) {
            command.addAll(sandbox.user.command());
        }
        if (sandbox.bubblewrap != null) {
            boolean java = builder.command().get(0).equals(HostSystem.JAVA.toString());
            command.addAll(sandbox.bubblewrap.command(java, admitted.values(), scratch, folder));
        }
        command.addAll(List.of(tool("prlimit", "util-linux"), "--core=0", "--fsize=" + LARGEST_FILE));
        if (sandbox.user != null || HostSystem.countsTasksByNamespace()) {
            command.add("--nproc=" + MOST_TASKS);
        }
        // The environment is set last: bwrap and sh add to it, and it must not reach them.
        command.addAll(List.of("--", tool("env", "coreutils"), "-i"));
        env.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(builder.command());
        builder.command(command);
    }

    /** Ends the processes that outlived the program. False if this sandbox cannot tell which they are. */
    public boolean endWhatIsLeft() {
        if (!hasOwnProcessTable() && sandbox.user != null) {
            sandbox.user.endProcesses();
        }
        return sandbox != Sandbox.NONE;
    }

    private String tool(String name, String debianPackage) {
        return hasOwnProcessTable() ? Bubblewrap.inside(name) : Sandbox.tool(name, debianPackage);
    }

    private void clearSharedFolders() throws IOException {
        if (sandbox.user != null && !hasOwnProcessTable()) {
            sandbox.user.clearSharedFolders();
        }
    }

    @Override
    public void close() {
        try {
            clearSharedFolders();
        } catch (IOException e) {
            throw new KataException("Cannot remove what the program left behind: " + e + ". Check the disk.", e);
        }
        if (copies != null) {
            Folders.discard(copies);
        }
    }
}
