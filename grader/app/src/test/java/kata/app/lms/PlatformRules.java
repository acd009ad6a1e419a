package kata.app.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Who gets each entry of a zip of feedback, by each platform's own rules. They are written from its source or its manual, not from kata's code. */
public final class PlatformRules {
    private PlatformRules() {}

    public static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), UTF_8)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getName()).doesNotMatch("(?s)/.*|(.*/)?\\.\\./.*|.*[\\\\\\p{Cc}].*");
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    /** By participant: a folder is cut at its underscores, and the second part is the number. Hidden files are passed over. */
    public static Map<String, String> moodle(Map<String, byte[]> entries) {
        return delivered(entries, name -> {
            String[] parts = name.split("/")[0].split("_", 5);
            assertThat(List.of(parts).subList(2, 4)).containsExactly("assignsubmission", "file");
            assertThat(name).doesNotMatch(".*/[.~][^/]*");
            assertThat(parts[1]).containsOnlyDigits();
            return parts[1];
        });
    }

    /** By user and attachment: the first two fields that are all digits. A last field that starts with "link" has no attachment. */
    static Map<String, String> canvas(Map<String, byte[]> entries) {
        return delivered(entries, name -> {
            List<String> fields = List.of(name.split("_"));
            assertThat(name).doesNotContain("/").doesNotStartWith("._");
            assertThat(fields.get(fields.size() - 1)).doesNotStartWith("link");
            return fields.stream()
                    .filter(field -> field.matches("\\d+"))
                    .limit(2)
                    .collect(joining(" "));
        });
    }

    /** By folder, which must be named as in the download. */
    static Map<String, String> brightspace(Map<String, byte[]> entries) {
        return delivered(entries, name -> name.substring(0, name.indexOf('/')));
    }

    private static Map<String, String> delivered(Map<String, byte[]> entries, UnaryOperator<String> receiver) {
        return entries.entrySet().stream()
                .collect(toMap(entry -> receiver.apply(entry.getKey()), entry -> new String(entry.getValue(), UTF_8)));
    }
}
