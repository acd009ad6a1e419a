package textool;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Finds the configuration file, and turns it into a {@link Config} or says what is wrong with it. */
final class ConfigFile {
    private static final String SIZE = "settings.max_file_size";
    private static final Set<String> KEYS =
            Set.of("default_input", "default_output_dir", "settings", "settings.encoding", SIZE);

    private final Path file;
    private final TomlParseResult toml;

    private ConfigFile(Path file, TomlParseResult toml) {
        this.file = file;
        this.toml = toml;
    }

    /** A file that the user names is taken even if it is missing: passing over it would hide a typing mistake. */
    static Optional<Path> find(Optional<Path> option) {
        Optional<Path> variable = Optional.ofNullable(System.getenv("TEXTOOL_CONFIG"))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
        // Unlike a shell's ~, Java's user.home does not follow HOME.
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Stream<Path> usualPlaces = Stream.of(
                Path.of("textool.toml"),
                Path.of(home, ".config/textool/config.toml"),
                Path.of("/etc/textool/config.toml"));
        return option.or(() -> variable).or(usualPlaces.filter(Files::exists)::findFirst);
    }

    static Config read(Path file) throws Failure {
        try {
            return new ConfigFile(file, Toml.parse(Files.readString(file))).config();
        } catch (CharacterCodingException e) {
            throw new Failure(file + " is not valid UTF-8", "Save the configuration as UTF-8.");
        } catch (IOException e) {
            throw Failure.cannot("read the configuration " + file, e, "Check --config and TEXTOOL_CONFIG.");
        }
    }

    private Config config() throws Failure {
        if (toml.hasErrors()) {
            throw fault(toml.errors().get(0).toString());
        }
        for (String key : toml.dottedKeySet(true)) {
            if (!KEYS.contains(key)) {
                throw fault("there is no setting " + key);
            }
        }
        value("settings", TomlTable.class, "a table");
        long size = value(SIZE, Long.class, "a whole number").orElse(Config.DEFAULTS.maxFileSize());
        if (size < 1) {
            throw fault(SIZE + " must be at least 1");
        }
        return new Config(
                parsed("default_input", Path::of),
                parsed("default_output_dir", Path::of),
                parsed("settings.encoding", Charset::forName).orElse(Config.DEFAULTS.encoding()),
                size);
    }

    private <T> Optional<T> parsed(String key, Function<String, T> parser) throws Failure {
        Optional<String> text = value(key, String.class, "a string");
        try {
            return text.map(parser);
        } catch (IllegalArgumentException e) {
            throw fault(key + " cannot be " + text.orElseThrow());
        }
    }

    private <T> Optional<T> value(String key, Class<T> type, String kind) throws Failure {
        if (toml.contains(key) && !type.isInstance(toml.get(key))) {
            throw fault(key + " must be " + kind);
        }
        return Optional.ofNullable(type.cast(toml.get(key)));
    }

    private Failure fault(String what) {
        return new Failure(file + ": " + what, "Correct the file, or start anew with textool config generate.");
    }
}
