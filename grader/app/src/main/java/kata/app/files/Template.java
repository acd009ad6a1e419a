package kata.app.files;

import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import kata.engine.io.SavedText;

/** A Mustache resource that gives a source or a script, so nothing is escaped. */
public final class Template {
    private static final MustacheFactory VERBATIM = new DefaultMustacheFactory() {
        @Override
        public void encode(String value, Writer writer) {
            try {
                writer.write(value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    };

    private Template() {}

    public static String fill(Class<?> neighbour, String name, Map<String, ?> values) {
        try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name + ".template"), name)) {
            return VERBATIM.compile(new StringReader(SavedText.decode(in.readAllBytes())), name)
                    .execute(new StringWriter(), values)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
