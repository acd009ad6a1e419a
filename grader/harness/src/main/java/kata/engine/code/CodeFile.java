package kata.engine.code;

import java.util.List;
import java.util.Optional;
import kata.engine.io.Printable;

/**
 * One source of a program.
 *
 * @param key its package as folders, and its name in a stack trace: {@code head/Head.java}
 * @param path what messages call it
 */
public record CodeFile(String key, String path, List<String> lines) {
    public Optional<CodeLine> line(int number) {
        return number < 1 || number > lines.size()
                ? Optional.empty()
                : Optional.of(new CodeLine(
                        path,
                        number,
                        Printable.line(lines.get(number - 1).replace('\t', ' ').strip(), 100)));
    }

    /** The key of the file that a class was compiled from. */
    public static String keyOf(String className, String fileName) {
        return className
                        .substring(0, className.replace('.', '/').lastIndexOf('/') + 1)
                        .replace('.', '/')
                + fileName;
    }
}
