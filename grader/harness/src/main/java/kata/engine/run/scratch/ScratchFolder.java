package kata.engine.run.scratch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.sandbox.SandboxedLaunch;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/**
 * The only folders that a program is given: one to work in and one as its home. Checks know their parent as
 * {@code /scratch}, so that no result depends on where it really is.
 */
public final class ScratchFolder implements AutoCloseable {
    /** The variable by which the processes of one scratch folder are known. */
    public static final String MARK = "TMPDIR";

    private static final String ALIAS = "/scratch";

    public final SandboxedLaunch launch;
    private final Path root;
    private final boolean temporary;
    private final Path work;
    private final Path home;
    private Tree given = Tree.EMPTY;
    private Map<String, FileTime> laidOutAt = Map.of();

    public ScratchFolder(Sandbox sandbox) {
        this(Folders.temporaryInMemory(), true, sandbox);
    }

    public ScratchFolder(Path root, boolean temporary, Sandbox sandbox) {
        this.root = root;
        this.temporary = temporary;
        this.work = root.resolve("work");
        this.home = root.resolve("home");
        this.launch = new SandboxedLaunch(sandbox, root);
    }

    public Path work() {
        return work;
    }

    public Path home() {
        return home;
    }

    /**
     * Replaces what is there with the files.
     *
     * @return false if the working folder had to be made anew, so that a worker which stands in the old one is lost
     */
    public boolean fill(Tree files) throws IOException {
        Set<Path> kept = new HashSet<>();
        for (Path child : Folders.childrenByForce(root)) {
            if (Files.isDirectory(child, NOFOLLOW_LINKS) && (child.equals(work) || child.equals(home))) {
                Folders.empty(child);
                clearAttributes(child);
                kept.add(child);
            } else {
                Folders.delete(child);
            }
        }
        for (Path folder : List.of(work, home)) {
            if (!kept.contains(folder)) {
                Files.createDirectory(folder);
            }
        }
        given = files;
        laidOutAt = TreeWriter.layOut(files, work, this::reveal);
        launch.grant(Stream.concat(
                Stream.of(work, home), files.entries().keySet().stream().map(work::resolve)));
        return kept.contains(work);
    }

    /** A folder that stays could otherwise carry a hidden case's input into the next run. */
    private static void clearAttributes(Path folder) throws IOException {
        FileTime now = FileTime.from(Instant.now());
        Files.getFileAttributeView(folder, BasicFileAttributeView.class).setTimes(now, now, null);
        UserDefinedFileAttributeView extended = Files.getFileAttributeView(folder, UserDefinedFileAttributeView.class);
        try {
            for (String name : extended == null ? List.<String>of() : extended.list()) {
                requireNonNull(extended).delete(name);
            }
        } catch (FileSystemException notOnThisFileSystem) {
            // Then a program cannot set any either.
        }
    }

    /** Changes whenever the working folder is replaced. */
    public Optional<Object> identity() throws IOException {
        return Optional.ofNullable(Files.readAttributes(work, BasicFileAttributes.class, NOFOLLOW_LINKS)
                .fileKey());
    }

    /** Whether the program has made more files, or larger ones, than it may. */
    public boolean overflows(Invocation call) {
        return !allowance(call).addAll(root);
    }

    private DiskUse allowance(Invocation call) {
        long allowed = Limits.diskBytes(call);
        for (Entry entry : given.entries().values()) {
            Entry original =
                    entry instanceof Entry.HardLink link ? given.entries().get(link.path()) : entry;
            allowed += original instanceof Entry.File file ? file.content().size() : 0;
        }
        return new DiskUse(allowed, Limits.FILES + given.entries().size());
    }

    public Outcome outcome(Invocation call, Outcome.Ending ending, int status, Text stdout, Text stderr)
            throws IOException {
        DiskUse use = allowance(call);
        use.add(Files.readAttributes(root, BasicFileAttributes.class));
        Optional<Tree> files = new TreeReader(work, use, given, laidOutAt, this::hide).take();
        return files.map(left -> new Outcome(ending, status & 0xff, hide(stdout), hide(stderr), left))
                .map(outcome -> HostSystem.separatesPathsWithBackslash()
                        ? new PathSeparators(call, outcome.files()).withSlashes(outcome)
                        : outcome)
                .orElseGet(() -> Outcome.killed(Outcome.Ending.DISK_LIMIT));
    }

    /** A minimal environment. A Java program finds the JDK on its PATH and nothing else, such as the real tool. */
    public Map<String, String> environment(Program program, Map<String, String> additions) {
        Map<String, String> env = new TreeMap<>(Map.of("LC_ALL", "C.UTF-8", "TZ", "UTC"));
        env.put("HOME", home.toString());
        env.put(MARK, home.toString());
        env.put(
                "PATH",
                program instanceof Program.Java ? String.valueOf(HostSystem.JAVA.getParent()) : inherited("PATH"));
        HostSystem.essentialVariables().forEach(name -> env.put(name, inherited(name)));
        additions.forEach((name, value) -> env.put(name, reveal(value)));
        return env;
    }

    private static String inherited(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }

    public String reveal(String word) {
        return word.startsWith(ALIAS + "/") ? withSlashes(root.toString()) + word.substring(ALIAS.length()) : word;
    }

    private String hide(String text) {
        return text.replace(root.toString(), ALIAS).replace(withSlashes(root.toString()), ALIAS);
    }

    private static String withSlashes(String path) {
        return path.replace(java.io.File.separatorChar, '/');
    }

    public Text hide(Text output) {
        if (output.isEmpty()) {
            return output;
        }
        // Latin-1 maps bytes to characters one to one, so that invalid UTF-8 comes through unchanged.
        String raw = new String(output.bytes(), ISO_8859_1);
        String path = new String(root.toString().getBytes(UTF_8), ISO_8859_1);
        String hidden = raw.replace(path, ALIAS).replace(withSlashes(path), ALIAS);
        return raw.length() == output.size() && !hidden.equals(raw) ? Text.of(hidden.getBytes(ISO_8859_1)) : output;
    }

    @Override
    public void close() {
        launch.close();
        if (temporary) {
            Folders.discard(root);
        }
    }
}
