package kata.engine.judge;

import java.lang.reflect.Method;
import kata.engine.course.CaseFiles;
import kata.engine.course.GoldenCase;

/** One thing that a stage demands. */
public sealed interface Check {
    enum CheckKind {
        GOLDEN,
        PROPERTY
    }

    String stage();

    /** A sentence that says what a right program does. */
    String name();

    CheckKind kind();

    default String id() {
        return CaseFiles.idOf(name());
    }

    /**
     * A case from a case file.
     *
     * @param hidden whether it is an instructor's own, which reports show by name only
     */
    record Golden(GoldenCase golden, boolean hidden) implements Check {
        @Override
        public String stage() {
            return golden.stage();
        }

        @Override
        public String name() {
            return golden.name();
        }

        @Override
        public CheckKind kind() {
            return CheckKind.GOLDEN;
        }
    }

    /** A jqwik method. A {@code @Property} is a property; an {@code @Example} counts as a golden case. */
    record Coded(String stage, String name, CheckKind kind, Method method) implements Check {}
}
