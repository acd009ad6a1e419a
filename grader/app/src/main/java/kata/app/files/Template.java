package kata.app.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.io.SavedText;

/** A text resource with {{name}} where a value goes. For sources and scripts, so nothing is escaped. */
public final class Template {
    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");

    private Template() {}

    public static String fill(Class<?> neighbour, String name, Map<String, String> values) {
        try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name + ".template"), name)) {
            return PLACE.matcher(SavedText.decode(in.readAllBytes()))
                    .replaceAll(place ->
                            Matcher.quoteReplacement(requireNonNull(values.get(place.group(1)), place.group())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
