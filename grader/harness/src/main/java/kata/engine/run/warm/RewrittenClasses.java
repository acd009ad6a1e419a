package kata.engine.run.warm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.run.Library;
import kata.engine.run.Program;
import kata.engine.run.warm.rewrite.ClassRewriter;
import kata.engine.run.warm.rewrite.LoopProbes;
import kata.engine.run.warm.rewrite.StaticReset;
import kata.engine.run.warm.rewrite.StaticState;
import kata.engine.run.warm.rewrite.ThreadUse;
import org.objectweb.asm.tree.ClassNode;

/**
 * A program's classes as the worker loads them.
 *
 * @param reusable whether they may be kept from one run to the next
 */
record RewrittenClasses(String mainClass, Map<String, byte[]> files, boolean reusable, boolean threaded) {
    private static final Map<Library, Path> JARS = new ConcurrentHashMap<>();

    /** Empty if a class cannot be rewritten, such as one with a finalizer, or a method at the JVM's size limit. */
    static Optional<RewrittenClasses> of(Program.Java program) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path file : Folders.filesEnding(program.classes(), ".class")) {
            files.put(
                    Folders.relative(program.classes(), file)
                            .replaceFirst("\\.class$", "")
                            .replace('/', '.'),
                    Folders.read(file));
        }
        try {
            List<ClassNode> parsed = ClassRewriter.parse(files.values());
            if (parsed.stream().anyMatch(ClassRewriter::hasFinalizer)) {
                return Optional.empty();
            }
            ThreadUse threads = new ThreadUse(parsed);
            boolean reusable = StaticState.isAbsent(parsed);
            boolean usesLibrary = program.libraries().stream()
                    .anyMatch(library -> files.values().stream().anyMatch(library.files()::areNamedIn));
            // Threads could race for a class, and a library reaches fields by reflection.
            if (!reusable && !threads.isPresent() && !usesLibrary && StaticState.canBeReset(parsed)) {
                StaticReset reset = new StaticReset(parsed);
                files.replaceAll((name, file) -> reset.addTo(file));
                reusable = true;
            }
            files.replaceAll((name, file) -> ClassRewriter.program(file, threads));
            return Optional.of(new RewrittenClasses(program.mainClass(), files, reusable, threads.isPresent()));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Slower, but able to prove that a loop never ends. With threads there is no such proof: another may end it. */
    RewrittenClasses watchingLoops() {
        if (threaded) {
            return this;
        }
        try {
            LoopProbes probes = new LoopProbes(ClassRewriter.parse(files.values()));
            Map<String, byte[]> probed = new TreeMap<>(files);
            probed.replaceAll((name, file) -> probes.addTo(file));
            return new RewrittenClasses(mainClass, probed, reusable, false);
        } catch (IndexOutOfBoundsException methodTooLarge) {
            return this;
        }
    }

    static Path jarOf(Library library) {
        return JARS.computeIfAbsent(
                library,
                unused -> library.files()
                        .asJar(
                                library.id() + "-warm-"
                                        + ClassPathFiles.packageOf(ClassRewriter.class)
                                                .fingerprint(),
                                ClassRewriter::library));
    }
}
