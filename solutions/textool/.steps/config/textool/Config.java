package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tomlj.Toml;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseResult;

/** The settings in force, checked when they were read. A path that is not set is null. */
record Config(Path defaultInput, Path defaultOutputDir, Charset encoding, long maxFileSize) {
    static final Config DEFAULTS = new Config(null, null, UTF_8, 1_048_576);

    String toToml() {
        return line("default_input", defaultInput)
                + line("default_output_dir", defaultOutputDir)
                + "[settings]\n"
                + line("encoding", encoding.name().toLowerCase(Locale.ROOT))
                + "max_file_size = " + maxFileSize + "\n";
    }

    private static String line(String key, Object value) {
        return value == null ? "" : key + " = \"" + Toml.tomlEscape(value.toString()) + "\"\n";
    }

    /** Null if there is none. A file that the user names is taken even if it is missing, so a typing mistake shows. */
    static Path find(Path option) {
        if (option != null) {
            return option;
        }
        String variable = System.getenv("TEXTOOL_CONFIG");
        if (variable != null && !variable.isEmpty()) {
            return Path.of(variable);
        }
        // Unlike a shell's ~, Java's user.home does not follow HOME.
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path inHome = Path.of(home, ".config/textool/config.toml");
        List<Path> places = List.of(Path.of("textool.toml"), inHome, Path.of("/etc/textool/config.toml"));
        return places.stream().filter(Files::exists).findFirst().orElse(null);
    }

    static Config read(Path file) {
        TomlParseResult toml = parse(file);
        if (toml.hasErrors()) {
            throw fault(file, toml.errors().get(0).toString());
        }
        Path input = null;
        Path outputDir = null;
        Charset encoding = DEFAULTS.encoding();
        long size = DEFAULTS.maxFileSize();
        for (String key : toml.dottedKeySet(true)) {
            try {
                switch (key) {
                    case "default_input" -> input = Path.of(toml.getString(key));
                    case "default_output_dir" -> outputDir = Path.of(toml.getString(key));
                    case "settings" -> toml.getTable(key); // Throws unless it is a table.
                    case "settings.encoding" -> encoding = Charset.forName(toml.getString(key));
                    case "settings.max_file_size" -> size = toml.getLong(key);
                    default -> throw fault(file, "there is no setting " + key);
                }
            } catch (TomlInvalidTypeException | IllegalArgumentException e) {
                throw fault(file, "bad value for " + key + " (" + e.getMessage() + ")");
            }
        }
        if (size < 1) {
            throw fault(file, "settings.max_file_size must be at least 1");
        }
        return new Config(input, outputDir, encoding, size);
    }

    private static TomlParseResult parse(Path file) {
        try {
            return Toml.parse(Files.readString(file));
        } catch (CharacterCodingException e) {
            throw fault(file, "it is not valid UTF-8");
        } catch (IOException e) {
            throw Failure.cannot("read the configuration " + file, e, "Check --config and TEXTOOL_CONFIG.");
        }
    }

    private static Failure fault(Path file, String what) {
        return new Failure(file + ": " + what, "Correct the file, or start anew with textool config generate.");
    }
}
