package kata.app.lms.gradescope;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kata.app.intake.archive.Item;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Picks the people and the times out of the export's YAML, as maps, lists and strings. It goes by the parser's events:
 * most of the file is test output, which is not kept, and Jackson would not resolve the aliases that Ruby writes.
 */
final class GradescopeMetadata {
    private static final Set<String> KEPT = Set.of("submitters", "name", "sid", "email", "created_at", "utc");
    private static final Set<String> NULLS = Set.of("~", "null");
    private static final int DEEPEST = 200;

    private final Iterator<Event> events;
    private final Map<String, Object> anchors = new HashMap<>();

    private GradescopeMetadata(Iterator<Event> events) {
        this.events = events;
    }

    /** By the name of the submission's folder. Keys have lost the colon of a Ruby symbol. */
    static Map<?, ?> read(Item.Data file) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try (InputStream in = file.content().open()) {
            Iterator<Event> events =
                    new Yaml(options).parse(new UnicodeReader(in)).iterator();
            while (events.hasNext()) {
                if (events.next() instanceof NodeEvent first) {
                    if (new GradescopeMetadata(events).value(first, 0) instanceof Map<?, ?> submissions) {
                        return submissions;
                    }
                    break;
                }
            }
        } catch (RuntimeException e) {
            throw new IOException("it is not valid YAML", e);
        }
        throw new IOException("it lists no submissions");
    }

    private Object value(Event start, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("it is nested too deeply");
        }
        String anchor = ((NodeEvent) start).getAnchor();
        if (start instanceof AliasEvent) {
            return anchors.getOrDefault(anchor, "");
        }
        Object value = start instanceof ScalarEvent scalar
                ? text(scalar)
                : start instanceof MappingStartEvent ? mapping(depth) : sequence(depth);
        if (anchor != null) {
            anchors.put(anchor, value);
        }
        return value;
    }

    private Map<String, Object> mapping(int depth) throws IOException {
        Map<String, Object> mapping = new LinkedHashMap<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            String key = value(next, depth + 1) instanceof String text ? text.replaceFirst("^:", "") : "";
            Object value = value(events.next(), depth + 1);
            if (depth == 0 || KEPT.contains(key)) {
                mapping.put(key, value);
            }
        }
        return mapping;
    }

    private List<Object> sequence(int depth) throws IOException {
        List<Object> sequence = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            sequence.add(value(next, depth + 1));
        }
        return sequence;
    }

    private static String text(ScalarEvent scalar) {
        if (String.valueOf(scalar.getTag()).endsWith("binary")) {
            return new String(Base64.getMimeDecoder().decode(scalar.getValue()), UTF_8);
        }
        return scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue();
    }
}
