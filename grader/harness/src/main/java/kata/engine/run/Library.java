package kata.engine.run;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kata.engine.io.Bundle;
import kata.engine.rewrite.Rewriter;
import org.tomlj.Toml;
import picocli.CommandLine;

/** The libraries that a lab may allow. A program gets kata's own copy, never one from a submission. */
public enum Library {
    PICOCLI(new Bundle(CommandLine.class, "picocli/")),
    TOMLJ(new Bundle(Toml.class, "org/tomlj/"));

    @SuppressWarnings("ImmutableEnumChecker") // A bundle is a path and a prefix.
    private final Bundle bundle;

    private static final Map<String, Path> JARS = new ConcurrentHashMap<>();

    Library(Bundle bundle) {
        this.bundle = bundle;
    }

    /** Its name in lab.toml. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Path jar() {
        return JARS.computeIfAbsent(id(), bundle::asJar);
    }

    Path rewrittenJar() {
        return JARS.computeIfAbsent(
                id() + "-warm",
                name -> bundle.asJar(
                        name + "-" + new Bundle(Rewriter.class, "kata/engine/rewrite/").fingerprint(),
                        Rewriter::library));
    }
}
