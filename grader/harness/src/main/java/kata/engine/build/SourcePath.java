package kata.engine.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import kata.engine.sources.SourceFile;

/** Offers the compiler a submission's classes by package, whatever folders they are in. It takes those it needs. */
final class SourcePath extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final List<SourceOutline> nearestFirst;
    private final List<SourceObject> offered = new ArrayList<>();

    /** Where two files declare the same class, the one that comes first wins. */
    SourcePath(StandardJavaFileManager standard, List<SourceOutline> nearestFirst) {
        super(standard);
        this.nearestFirst = nearestFirst;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        String prefix = packageName.isEmpty() ? "" : packageName + ".";
        Map<String, SourceObject> found = new LinkedHashMap<>();
        for (SourceOutline outline : nearestFirst) {
            if (outline.packagePrefix().equals(prefix)) {
                outline.provides()
                        .forEach(type -> found.putIfAbsent(type, new SourceObject(outline.file(), prefix + type)));
            }
        }
        offered.addAll(found.values());
        return List.copyOf(found.values());
    }

    /** The files that the compiler took. */
    Stream<SourceFile> taken() {
        return offered.stream().filter(source -> source.read).map(source -> source.file);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof SourceObject source ? source.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(javax.tools.FileObject first, javax.tools.FileObject second) {
        return first.toUri().equals(second.toUri());
    }
}
