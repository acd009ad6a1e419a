package cp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Works out where each source of the command line goes, and hands the pair to the {@link Copier}. */
final class Operands {
    private final Options options;
    private final Report report;
    private final Copier copier;

    Operands(Options options, Report report) {
        this.options = options;
        this.report = report;
        this.copier = new Copier(options, report);
    }

    void copyAll() {
        Path destination = Path.of(options.destination());
        Path first = sourceAt(options.sources().get(0));
        // A Path forgets a final slash, with which the user says "this is a directory".
        boolean needsDirectory =
                options.sources().size() > 1 || (options.destination().endsWith("/") && !Files.isDirectory(first));
        if (Files.isDirectory(destination)) {
            copyInto(destination);
        } else if (needsDirectory) {
            report.complain(options.destination() + ": Not a directory");
        } else {
            copier.copy(first, destination);
        }
    }

    private void copyInto(Path directory) {
        Set<Path> taken = new HashSet<>();
        for (String operand : new LinkedHashSet<>(options.sources())) {
            Path source = sourceAt(operand);
            String name = Path.of(operand).toFile().getName();
            // The name .. would lead out of the directory.
            Path target = directory.resolve(name.equals("..") ? "." : name);
            if (Files.isRegularFile(source) && !options.has(Flag.NO_CLOBBER) && !taken.add(target)) {
                report.complain(operand + ": an earlier source has already gone to " + target);
            } else {
                copier.copy(source, target);
            }
        }
    }

    /** A link that is spelled with a final slash stands for the directory behind it. */
    private static Path sourceAt(String operand) {
        Path path = Path.of(operand);
        return operand.endsWith("/") && Files.isSymbolicLink(path) ? path.resolve(".") : path;
    }
}
