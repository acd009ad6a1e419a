package kata.engine.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What is being judged. */
public sealed interface Program {
    /**
     * A compiled Java program.
     *
     * @param classes a folder of class files
     * @param coverage the file that JaCoCo writes to, if the classes are instrumented
     */
    record Java(Path classes, String mainClass, List<Library> libraries, Optional<Path> coverage) implements Program {}

    /** Any executable, with the first words of its command line. */
    record Executable(List<String> words) implements Program {}
}
