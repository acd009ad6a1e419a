package kata.engine.build;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;
import kata.engine.io.Fingerprint;
import kata.engine.sources.SourceFile;

/** A decoded source as the compiler sees it. Its file may have any name, as downloads often rename it. */
final class SourceObject extends SimpleJavaFileObject {
    final SourceFile file;

    /** The class that the compiler may look for here. */
    final String binaryName;

    /** Whether the compiler has asked for its text. */
    boolean read;

    SourceObject(SourceFile file, String binaryName) {
        super(uriOf(file), Kind.SOURCE);
        this.file = file;
        this.binaryName = binaryName;
    }

    static URI uriOf(SourceFile file) {
        // The last part is what stack traces show, and what names the class of a compact source file.
        String folder = new Fingerprint().add(file.path()).hex();
        return URI.create("source:/" + folder + "/" + file.stem().replaceAll("[^\\p{L}\\p{N}_$]", "_") + ".java");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        read = true;
        return file.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.equals("module-info") && !simpleName.equals("package-info");
    }
}
