package kata.engine.judge;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.build.TestCompiler;
import kata.engine.course.Lab;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Cache;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Fingerprint;
import kata.engine.io.KataException;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import kata.harness.data.Stage;

/** Finds and compiles a lab's properties: the files in its test folder whose names end in {@code Properties}. */
final class PropertySources {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

    private PropertySources() {}

    static List<SourceFile> of(Lab lab) {
        return withHelpers(lab).stream()
                .filter(file -> file.stem().endsWith("Properties"))
                .toList();
    }

    /** Leaves out the JUnit entry point and the learner's own tests, which a grade never depends on. */
    private static List<SourceFile> withHelpers(Lab lab) {
        if (!Files.isDirectory(lab.tests())) {
            return List.of();
        }
        return Sources.read(lab.tests(), lab.tests().toString()).files().stream()
                .filter(file -> !file.stem().endsWith("Test"))
                .toList();
    }

    static ClassLoader compile(Lab lab) {
        List<SourceFile> sources = withHelpers(lab);
        ClassLoader harness = PropertySources.class.getClassLoader();
        if (sources.isEmpty()) {
            return harness;
        }
        Fingerprint fingerprint = new Fingerprint()
                .add(Integer.toString(Runtime.version().feature()))
                .add(new ClassPathFiles(Stage.class, "kata/harness/").fingerprint());
        sources.forEach(file -> fingerprint.add(file.text()));
        Path classes = Cache.folder("tests-" + lab.id() + "-" + fingerprint.hex(), folder -> {
            List<CompileError> errors = TestCompiler.compile(sources, TestCompiler.testLibraries(), folder);
            if (!errors.isEmpty()) {
                throw new KataException(
                        "The tests of " + lab.id() + " do not compile. Correct them:\n" + CompileError.join(errors));
            }
        });
        try {
            return new URLClassLoader(new URL[] {classes.toUri().toURL()}, harness);
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Class<?> classOf(SourceFile source, ClassLoader loader) {
        Matcher declared = PACKAGE.matcher(source.text());
        String name = (declared.find() ? declared.group(1) + "." : "") + source.stem();
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new KataException(
                    source.path() + ":1: The class " + name + " was not compiled. Name the class after "
                            + "its file, and list the lab's test folder in the POM.",
                    e);
        }
    }
}
