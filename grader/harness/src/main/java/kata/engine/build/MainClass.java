package kata.engine.build;

import kata.engine.sources.SourceFile;

/** A class at which a lab's program may start. */
record MainClass(SourceOutline outline, String name) {
    SourceFile file() {
        return outline.file();
    }

    boolean declaresMain() {
        return outline.withMain().contains(name);
    }

    String binaryName() {
        return outline.packagePrefix() + name;
    }
}
