package kata.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.os.HostSystem;
import kata.engine.show.Style;

/** Prints to the user's terminal or pipe, in the style that it takes. */
public final class Console {
    /** Set when kata has restarted itself because the user's locale is not UTF-8. */
    public static final String RELAUNCHED = "KATA_RELAUNCHED";

    private Console() {}

    public static void print(String text) {
        write(System.out, text + "\n");
    }

    public static void warn(String text) {
        write(System.err, "kata: " + text + "\n");
    }

    public static void write(PrintStream stream, String text) {
        if (HostSystem.terminalTakesUtf8()) {
            stream.writeBytes(text.getBytes(UTF_8));
        } else {
            stream.print(text);
        }
        stream.flush();
    }

    public static Style style() {
        return styleFor(isTerminal() && HostSystem.terminalTakesUtf8(), System.getenv());
    }

    static Style styleFor(boolean terminal, Map<String, String> env) {
        boolean rich = terminal
                && env.getOrDefault("NO_COLOR", "").isEmpty()
                && !env.getOrDefault("TERM", "dumb").equals("dumb")
                && !env.containsKey(RELAUNCHED);
        return rich ? Style.RICH : Style.PLAIN;
    }

    /** Whether both standard input and standard output are a terminal. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal() is newer than Java 17, so it is called by reflection.
    public static boolean isTerminal() {
        java.io.Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** The folder that the user stands in. */
    public static Path here() {
        return Path.of(System.getProperty("user.dir"));
    }

    /** How the user types kata: through the launcher in this folder, or by its bare name. */
    public static String kata() {
        return Files.isRegularFile(here().resolve("kata")) ? HostSystem.callPrefix() + "kata" : "kata";
    }

    /** A path as short as it can be said from here. */
    public static String shown(Path path) {
        Path here = here();
        Path full = path.toAbsolutePath().normalize();
        return full.startsWith(here) ? Folders.relative(here, full) : full.toString();
    }

    /** Asks on standard error, so that the question is seen when the output goes into a pipe. */
    public static boolean confirm(String question) {
        write(System.err, question + " [y/N] ");
        try {
            String answer = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            if (answer == null) {
                write(System.err, "\n");
                throw new KataException(
                        "There was no answer, so nothing was done. Add --yes to go ahead without the question.");
            }
            return answer.strip().matches("(?i)y(es)?");
        } catch (IOException e) {
            throw new KataException("Cannot read the answer. Add --yes to go ahead without the question.", e);
        }
    }
}
