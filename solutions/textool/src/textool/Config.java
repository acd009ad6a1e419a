package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.tomlj.Toml;

/** The settings in force. They were checked when they were read, so the rest of the program can trust them. */
record Config(Optional<Path> defaultInput, Optional<Path> defaultOutputDir, Charset encoding, long maxFileSize) {
    static final Config DEFAULTS = new Config(Optional.empty(), Optional.empty(), UTF_8, 1_048_576);

    String toToml() {
        return defaultInput.map(file -> line("default_input", file.toString())).orElse("")
                + defaultOutputDir
                        .map(folder -> line("default_output_dir", folder.toString()))
                        .orElse("")
                + "[settings]\n"
                + line("encoding", encoding.name().toLowerCase(Locale.ROOT))
                + "max_file_size = " + maxFileSize + "\n";
    }

    private static String line(String key, String value) {
        return key + " = \"" + Toml.tomlEscape(value) + "\"\n";
    }
}
