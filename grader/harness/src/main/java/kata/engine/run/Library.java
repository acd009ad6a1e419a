package kata.engine.run;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kata.engine.io.ClassPathFiles;
import org.tomlj.Toml;
import picocli.CommandLine;

/** The libraries that a lab may allow. A program gets kata's own copy, never one from a submission. */
public enum Library {
    PICOCLI(new ClassPathFiles(CommandLine.class, "picocli/")),
    TOMLJ(new ClassPathFiles(Toml.class, "org/tomlj/"));

    @SuppressWarnings("ImmutableEnumChecker") // It is a path and a prefix.
    private final ClassPathFiles bundled;

    private static final Map<String, Path> JARS = new ConcurrentHashMap<>();

    Library(ClassPathFiles bundled) {
        this.bundled = bundled;
    }

    /** Its name in lab.toml. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Path jar() {
        return JARS.computeIfAbsent(id(), bundled::asJar);
    }

    public ClassPathFiles files() {
        return bundled;
    }
}
