package kata.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What Linux tells about a process. Elsewhere, and for a process that is gone, the counts are zero.
 *
 * @param memory the bytes that it holds, without the files that it maps
 * @param dead whether it has ended, even if its parent has not noticed
 */
public record ProcessStatus(long memory, int threads, int user, boolean dead) {
    private static final Pattern FIELD = Pattern.compile("(?m)^(State|Uid|RssAnon|RssShmem|Threads):\\s+(\\S+)");

    public static ProcessStatus of(ProcessHandle process) {
        Map<String, String> fields = new HashMap<>();
        try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/status")) {
            FIELD.matcher(new String(in.readAllBytes(), ISO_8859_1))
                    .results()
                    .forEach(field -> fields.put(field.group(1), field.group(2)));
        } catch (IOException gone) {
            return new ProcessStatus(0, 0, -1, true);
        }
        int threads = (int) number(fields, "Threads");
        return new ProcessStatus(
                (number(fields, "RssAnon") + number(fields, "RssShmem")) << 10,
                threads,
                (int) number(fields, "Uid"),
                threads <= 1 && fields.getOrDefault("State", "X").matches("[ZX]"));
    }

    private static long number(Map<String, String> fields, String name) {
        return Long.parseLong(fields.getOrDefault(name, "0"));
    }
}
