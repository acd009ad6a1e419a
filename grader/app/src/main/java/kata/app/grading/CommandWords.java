package kata.app.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.os.HostSystem;
import kata.engine.run.Program;

/** Turns the COMMAND of {@code --exec} into a program. No shell is involved: only blanks and quotes are special. */
public final class CommandWords {
    private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)|(\\s+)");

    private CommandWords() {}

    public static Program program(String lab, String command) {
        List<String> words = split(command);
        if (words.isEmpty()) {
            throw new KataException(
                    "--exec " + lab + "= names no command. Write it like --exec " + lab + "=" + lab + ".");
        }
        Path executable = HostSystem.which(words.get(0))
                .orElseThrow(() -> new KataException("The command '" + Printable.line(words.get(0))
                        + "' was not found, or is not executable. Install it, or give its path."));
        // The program runs in a scratch folder, so a script that it is given must be named in full.
        Stream<String> rest = words.stream().skip(1).map(word -> {
            java.io.File file = new java.io.File(word);
            return file.exists() && !word.equals(lab) ? file.getAbsolutePath() : word;
        });
        return new Program.Executable(
                Stream.concat(Stream.of(executable.toString()), rest).toList());
    }

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(command);
        boolean inWord = false;
        for (int next = 0; next < command.length(); next = piece.end()) {
            if (!piece.region(next, command.length()).lookingAt()) {
                throw new KataException(
                        "A quote in the command '" + Printable.line(command) + "' is never closed. Close it.");
            }
            if (piece.group(4) == null) {
                String text = piece.group(piece.group(1) != null ? 1 : piece.group(2) != null ? 2 : 3);
                words.add(inWord ? words.remove(words.size() - 1) + text : text);
            }
            inWord = piece.group(4) == null;
        }
        return words;
    }
}
