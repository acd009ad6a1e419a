package cp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;

/** Copies files. This class works out where each source goes. */
public class Cp {
    public static void main(String[] args) {
        Copier copier = new Copier();
        copyAll(List.of(args), copier);
        System.exit(copier.status());
    }

    private static void copyAll(List<String> names, Copier copier) {
        List<String> sources = names.subList(0, names.size() - 1);
        String dest = names.get(names.size() - 1);
        if (Files.isDirectory(Path.of(dest))) {
            // The set drops a name that is given twice.
            for (String name : new LinkedHashSet<>(sources)) {
                copier.copy(Path.of(name), targetIn(dest, name));
            }
        } else if (sources.size() > 1 || dest.endsWith("/")) {
            copier.fail(dest + ": Not a directory");
        } else {
            copier.copy(Path.of(sources.get(0)), Path.of(dest));
        }
    }

    private static Path targetIn(String directory, String source) {
        String lastName = new File(source).getName();
        return Path.of(directory, lastName);
    }
}
