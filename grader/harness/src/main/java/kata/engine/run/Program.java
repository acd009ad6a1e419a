package kata.engine.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.engine.code.ProgramCode;

/** What is being judged. */
public sealed interface Program {
    default ProgramCode code() {
        return ProgramCode.UNKNOWN;
    }

    /**
     * A compiled Java program.
     *
     * @param classes a folder of class files
     * @param coverage the file that JaCoCo writes to, if the classes are instrumented
     */
    record Java(Path classes, String mainClass, List<Library> libraries, Optional<Path> coverage, ProgramCode code)
            implements Program {
        public Java(Path classes, String mainClass, List<Library> libraries, Optional<Path> coverage) {
            this(classes, mainClass, libraries, coverage, ProgramCode.UNKNOWN);
        }
    }

    /** Any executable, with the first words of its command line. */
    record Executable(List<String> words) implements Program {}
}
