package kata.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kata.app.cli.Main;
import kata.engine.course.Course;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.SavedText;
import kata.engine.os.HostSystem;
import kata.engine.run.process.SandboxProbe;

/** This repository, and copies of it that tests may change. */
public final class Checkout {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    public static final Path JAR = ROOT.resolve("grader/app/target/kata.jar");

    /** A program for each lab, model-written on Linux from its handout alone. */
    public static final Path PLAIN_SOLUTIONS = ROOT.resolve("grader/app/src/test/resources/plain");

    /** Set by -Dexhaustive, which repeats the costly tests in every variant. */
    public static final boolean EXHAUSTIVE = System.getProperty("exhaustive") != null;

    /** In CI the tests take every item of a long list, and each {@link FurtherVariant}. Elsewhere a sample will do. */
    public static boolean takesAll() {
        return EXHAUSTIVE || System.getenv("CI") != null;
    }

    /** The distance between the items that a test takes of a long list. */
    public static final int STRIDE = takesAll() ? 1 : 4;

    /** What a command printed, on both streams, and its exit status. */
    public record Result(int status, String output) {}

    private Checkout() {}

    /** A copy as a fresh clone would be: nothing built, and every lab at its skeleton. */
    public static Path cloneTo(Path folder) {
        for (String part : List.of(
                "pom.xml",
                "kata",
                "kata.cmd",
                ".mvn",
                ".gitignore",
                ".gitattributes",
                ".vscode",
                "grader",
                "exercises",
                "solutions")) {
            copy(ROOT.resolve(part), folder.resolve(part));
        }
        return resetLabs(folder);
    }

    /** A course of only these labs, with their references. */
    public static Path courseOf(Path folder, String... labs) {
        for (String lab : labs) {
            copy(ROOT.resolve("exercises/" + lab), folder.resolve("exercises/" + lab));
            copy(ROOT.resolve("solutions/" + lab), folder.resolve("solutions/" + lab));
        }
        Folders.write(
                folder.resolve("exercises/course.toml"),
                "title = 'sample'\nlabs = ['" + String.join("', '", labs) + "']\n");
        return resetLabs(folder);
    }

    private static Path resetLabs(Path folder) {
        Course course = Course.read(folder);
        for (String id : course.labIds()) {
            Folders.discard(course.lab(id).sources());
            copy(course.lab(id).skeleton(), course.lab(id).sources());
        }
        return folder;
    }

    public static void copy(Path from, Path to) {
        try {
            if (!Files.isDirectory(from)) {
                Files.createDirectories(to.getParent());
                Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            } else if (!from.endsWith("target")) {
                for (Path child : Folders.children(from)) {
                    copy(child, to.resolve(child.getFileName()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A learner's attempt from the test resources. */
    public static String attempt(String name) {
        return SavedText.read(ROOT.resolve("grader/app/src/test/resources/attempts/" + name + ".java.txt"));
    }

    public static void edit(Path file, String from, String to) {
        String text = SavedText.read(file);
        assertThat(text).contains(from);
        Folders.write(file, text.replace(from, to));
    }

    /** Skips the test where the program is missing, but fails it in CI. */
    public static Path require(String program) {
        Optional<Path> found = HostSystem.which(program);
        requireThat(found.isPresent(), program + " is not installed");
        return found.orElseThrow();
    }

    public static void requireThat(boolean available, String otherwise) {
        assertThat(available || System.getenv("CI") == null).as(otherwise).isTrue();
        assumeTrue(available, otherwise);
    }

    /** Runs the built jar in a folder. */
    public static Result kata(Path folder, Object... args) {
        return run(folder, jar(Stream.of(args).map(String::valueOf).toArray(String[]::new)));
    }

    /** Runs kata in this JVM, which is much quicker. Paths must be absolute. */
    public static Result kataHere(Object... args) {
        ClassArchive.useInJobs();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(output, true, UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            return new Result(
                    Main.run(Stream.of(args).map(String::valueOf).toArray(String[]::new)), output.toString(UTF_8));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    /** The same, as if typed in that folder, and with this standard input. */
    public static Result kataHereIn(Path folder, String input, Object... args) {
        InputStream in = System.in;
        String before = System.setProperty("user.dir", folder.toString());
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            return kataHere(args);
        } finally {
            System.setIn(in);
            System.setProperty("user.dir", before);
        }
    }

    /** Skips the test where bubblewrap does not work, but fails it in CI. */
    public static void requireSandbox() {
        try {
            SandboxProbe.bubblewrap();
        } catch (KataException e) {
            requireThat(false, "there is no sandbox: " + e.getMessage());
        }
    }

    /** A folder for PATH that has everything of the real one but bwrap. */
    public static String pathWithoutBubblewrap(Path folder) throws IOException {
        for (String name :
                List.of("sh", "env", "chown", "chmod", "mkdir", "dirname", "setpriv", "prlimit", "java", "javac")) {
            Files.createSymbolicLink(Files.createDirectories(folder).resolve(name), require(name));
        }
        return folder.toString();
    }

    /** Waits for something that must come; the limit only ends a test that has failed. */
    public static void await(Supplier<String> what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as(what).isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    /** The live processes whose command line names the folder. */
    public static List<String> processesUsing(Path folder) {
        return ProcessHandle.allProcesses()
                .map(process -> String.join(" ", process.info().arguments().orElse(new String[0])))
                .filter(arguments -> arguments.contains(folder.toString()))
                .toList();
    }

    /** JaCoCo's option for this JVM, if it has one, for a JVM that a test starts. */
    public static List<String> coverageAgent() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:"))
                .toList();
    }

    /** The command line of the built jar. JaCoCo follows it into that JVM. */
    public static List<String> jar(String... args) {
        List<String> command =
                new ArrayList<>(List.of(HostSystem.JAVA.toString(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(coverageAgent());
        command.addAll(List.of(
                "-Xlog:disable", "-XX:SharedArchiveFile=" + ClassArchive.FILE, "-Dkata.archive=" + ClassArchive.FILE));
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(args));
        return command;
    }

    public static Result run(Path folder, List<String> command) {
        return run(folder, Map.of(), command);
    }

    public static Result run(Path folder, Map<String, String> env, List<String> command) {
        return run(folder, env, "", command);
    }

    public static Result run(Path folder, Map<String, String> env, String input, List<String> command) {
        try {
            Path log = Files.createTempFile("output", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("GITHUB_"));
            builder.environment().putAll(env);
            Process process = builder.start();
            try {
                process.getOutputStream().write(input.getBytes(UTF_8));
                process.getOutputStream().close();
                assertThat(process.waitFor(15, TimeUnit.MINUTES))
                        .as("%s ends", command)
                        .isTrue();
                return new Result(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
            } finally {
                ExitCleanup.killTree(process.toHandle());
                Files.delete(log);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The folder that .ci/run names in that variable. Without it the test is skipped, but fails in CI. */
    public static Path requireFolder(String variable, String what) {
        requireThat(System.getenv(variable) != null, variable + " does not name " + what + "; see .ci/run");
        return Path.of(System.getenv(variable));
    }

    public static String git(Path folder, String... args) {
        List<String> command = new ArrayList<>(
                List.of(require("git").toString(), "-c", "user.name=Sample", "-c", "user.email=s@example.edu"));
        command.addAll(List.of(args));
        Result result = run(folder, command);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Commits a folder as somebody whose git ignores jars, and clones it with these options. */
    public static Path throughGit(Path origin, Path clone, String... options) {
        git(origin, "init", "-q");
        Folders.write(origin.resolve(".git/info/exclude"), "*.jar\n");
        git(origin, "add", ".");
        git(origin, "commit", "-qm", "all");
        git(
                origin,
                Stream.of(Stream.of("clone", "-q"), Stream.of(options), Stream.of(origin.toString(), clone.toString()))
                        .flatMap(words -> words)
                        .toArray(String[]::new));
        return clone;
    }
}
