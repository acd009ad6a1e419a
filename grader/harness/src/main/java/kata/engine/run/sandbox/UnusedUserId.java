package kata.engine.run.sandbox;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.SavedText;
import kata.engine.os.ProcessStatus;
import org.jspecify.annotations.Nullable;

/** A user id that nobody has. Root runs programs under it, since even in a namespace root owns the host's devices. */
final class UnusedUserId {
    private static final int FIRST_ID = 40_000;
    private static final int IDS = 20_000;

    private final int id;
    private final List<String> command;
    private @Nullable SharedFolders shared;

    UnusedUserId() {
        Set<Integer> taken = takenIds();
        id = LongStream.range(0, IDS)
                .mapToInt(step -> FIRST_ID + (int) ((ProcessHandle.current().pid() + step) % IDS))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow(() -> new KataException("no user id is free"));
        command = List.of(
                Sandbox.tool("sh", "dash"),
                "-c",
                // Without owning its pipes, a program could not open /dev/stdin.
                "p=; for n in 0 1 2; do [ -p /proc/$$/fd/$n ] && p=\"$p /proc/$$/fd/$n\"; done; \"$0\" " + id
                        + " $p; exec \"$@\"",
                Sandbox.tool("chown", "coreutils"),
                Sandbox.tool("setpriv", "util-linux"),
                "--reuid=" + id,
                "--regid=" + id,
                "--clear-groups",
                "--no-new-privs",
                "--");
    }

    List<String> command() {
        return command;
    }

    /** Lets this user into a folder that stays root's, so that it cannot put a link in the folder's place. */
    void letInto(Path folder) throws IOException {
        Files.setAttribute(folder, "unix:gid", id);
        Files.setAttribute(folder, "unix:mode", 0750);
    }

    /** Lets this user read and run what is there, and change none of it. */
    void letRead(Path path) throws IOException {
        letInto(path);
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path child : Folders.children(path)) {
                letRead(child);
            }
        }
    }

    /** Only needed without bubblewrap, under which a program sees no shared folder. */
    synchronized void clearSharedFolders() throws IOException {
        shared = shared == null ? new SharedFolders(id) : shared;
        shared.removeNewFiles();
    }

    void give(Path path) throws IOException {
        Files.setAttribute(path, "unix:uid", id, NOFOLLOW_LINKS);
        Files.setAttribute(path, "unix:gid", id, NOFOLLOW_LINKS);
    }

    /** Ends what a program left running. Nothing else has this id. */
    void endProcesses() {
        for (List<ProcessHandle> left = processes(); !left.isEmpty(); left = processes()) {
            left.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private List<ProcessHandle> processes() {
        return ProcessHandle.allProcesses()
                .filter(process -> {
                    ProcessStatus status = ProcessStatus.of(process);
                    return status.user() == id && !status.dead();
                })
                .toList();
    }

    private static Set<Integer> takenIds() {
        Set<Integer> taken = new HashSet<>();
        ProcessHandle.allProcesses()
                .forEach(process -> taken.add(ProcessStatus.of(process).user()));
        for (Path accounts : List.of(Path.of("/etc/passwd"), Path.of("/etc/group"))) {
            if (Files.isReadable(accounts)) {
                Pattern.compile("(?m)^[^:]*:[^:]*:(\\d{1,9}):")
                        .matcher(SavedText.read(accounts))
                        .results()
                        .forEach(account -> taken.add(Integer.parseInt(account.group(1))));
            }
        }
        return taken;
    }
}
