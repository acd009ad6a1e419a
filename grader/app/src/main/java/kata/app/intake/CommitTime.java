package kata.app.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.app.intake.archive.DiskItems;
import kata.app.intake.archive.Item;
import kata.app.intake.archive.UnpackLimits;
import kata.app.intake.archive.WorkRefused;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.os.HostSystem;

/**
 * Asks git when a checkout's HEAD was committed. Git never sees the student's repository, only a scratch one with
 * copies of its references and objects. So no setting, hook, remote, alternate, link or pipe of theirs takes effect.
 */
public final class CommitTime {
    private static final int SECONDS = 10;
    private static final int LONGEST_PATH = 250;
    private static final Set<String> REFERENCES = Set.of("HEAD", "packed-refs", "refs", "reftable");
    private static final Pattern HASH = Pattern.compile("\\p{XDigit}{40,64}");
    private static final Pattern SECONDS_FIRST = Pattern.compile("(\\d{1,11}) ");
    private static final Pattern SHA_256 = Pattern.compile("(?i)objectformat *= *sha256");

    private final Path git;
    private final Path scratch;
    private final UnpackLimits limits = new UnpackLimits();

    private CommitTime(Path git, Path scratch) {
        this.git = git;
        this.scratch = scratch;
    }

    /** The {@code .git} in a student's folder, or in the only folder in that. */
    public static Optional<Item> repositoryOf(Item work) {
        if (!(work instanceof Item.Directory folder)) {
            return Optional.empty();
        }
        List<Item> shown =
                folder.glance().stream().filter(item -> !item.isHidden()).toList();
        return folder.child(".git")
                .or(() -> shown.size() == 1 && shown.get(0) instanceof Item.Directory only
                        ? only.child(".git")
                        : Optional.empty());
    }

    public static Optional<Instant> ofHead(Item repository) {
        Optional<Path> git = HostSystem.which("git");
        if (git.isEmpty()) {
            return Optional.empty();
        }
        Path scratch = Folders.temporary();
        try {
            return Optional.of(new CommitTime(git.get(), scratch).read(folderOf(repository)));
        } catch (IOException | WorkRefused | InvalidPathException e) {
            return Optional.empty();
        } finally {
            Folders.discard(scratch);
        }
    }

    private static Item.Directory folderOf(Item repository) throws IOException {
        if (repository instanceof Item.Directory folder) {
            return folder;
        }
        if (repository instanceof Item.Data file && file.content() instanceof DiskItems.OnDisk stored) {
            return LinkedRepository.behind(stored.file());
        }
        throw new IOException("the repository is elsewhere");
    }

    private Instant read(Item.Directory repository) throws IOException {
        Path objects = Files.createDirectory(scratch.resolve("objects"));
        for (Item item : repository.children()) {
            if (REFERENCES.contains(item.name())) {
                copy(item, scratch);
            }
        }
        Files.createDirectories(scratch.resolve("refs"));
        Files.writeString(scratch.resolve("config"), configFor(repository));
        String hash = run("rev-parse", "--verify", "HEAD").strip();
        if (!HASH.matcher(hash).matches()) {
            throw new IOException("HEAD names no commit");
        }
        Optional<Item> loose = find(repository, "objects", hash.substring(0, 2), hash.substring(2));
        Optional<Item> packs = find(repository, "objects", "pack");
        if (loose.isPresent()) {
            copy(loose.get(), Files.createDirectory(objects.resolve(hash.substring(0, 2))));
        } else if (packs.isPresent()) {
            copy(packs.get(), objects);
        }
        Matcher time = SECONDS_FIRST.matcher(run("rev-list", "--no-walk", "--timestamp", hash, "--"));
        if (!time.lookingAt()) {
            throw new IOException("the commit has no date");
        }
        return Instant.ofEpochSecond(Long.parseLong(time.group(1)));
    }

    /** Only the two facts without which the files cannot be read are taken from the student's settings. */
    private static String configFor(Item.Directory repository) throws IOException {
        String config = "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\n";
        if (repository.child("config").orElse(null) instanceof Item.Data theirs) {
            try (InputStream in = theirs.content().open()) {
                boolean sha256 = SHA_256.matcher(new String(in.readNBytes(1 << 16), ISO_8859_1))
                        .find();
                config += sha256 ? "objectformat = sha256\n" : "";
            }
        }
        return config + (repository.child("reftable").isPresent() ? "refstorage = reftable\n" : "");
    }

    private static Optional<Item> find(Item.Directory top, String... steps) {
        Optional<Item> found = Optional.of(top);
        for (String step : steps) {
            found = found.flatMap(
                    item -> item instanceof Item.Directory folder ? folder.child(step) : Optional.empty());
        }
        return found;
    }

    private void copy(Item item, Path folder) throws IOException {
        limits.countWritten();
        Path target = folder.resolve(new SafeNames().takeFile(item.name()));
        if (Folders.relative(scratch, target).length() > LONGEST_PATH || Files.exists(target)) {
            return;
        }
        if (item instanceof Item.Data data) {
            limits.copy(data, target, Long.MAX_VALUE);
        } else if (item instanceof Item.Directory inner) {
            Files.createDirectory(target);
            for (Item child : inner.children()) {
                copy(child, target);
            }
        }
    }

    private String run(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(git.toString(), "--no-pager", "--no-replace-objects"));
        command.addAll(List.of(arguments));
        Path output = scratch.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("GIT_") || name.equals("XDG_CONFIG_HOME"));
        environment.put("HOME", scratch.toString());
        environment.put("GIT_DIR", scratch.toString());
        environment.put("GIT_CONFIG_NOSYSTEM", "1");
        environment.put("GIT_NO_LAZY_FETCH", "1");
        environment.put("GIT_ALLOC_LIMIT", "64m");
        Process process = ExitCleanup.start(builder);
        try {
            process.getOutputStream().close();
            if (!process.waitFor(SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw new IOException("git failed");
            }
            return Files.readString(output, ISO_8859_1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            ExitCleanup.kill(process);
        }
    }
}
