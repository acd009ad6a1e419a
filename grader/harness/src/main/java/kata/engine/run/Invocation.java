package kata.engine.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/**
 * Everything that a program is given for one run.
 *
 * @param files what its scratch folder holds at the start
 * @param folder where in the scratch folder it starts; empty for the top
 * @param locale a language tag for the JVM's default locale; empty for the pinned one
 * @param steps what happens while it runs
 * @param seconds its limit of processor time
 * @param expectedSize how much it has to write where the input does not tell; this raises the limit on output
 */
public record Invocation(
        List<String> args,
        Text stdin,
        Map<String, String> env,
        Tree files,
        String folder,
        String locale,
        List<Step> steps,
        int seconds,
        long expectedSize,
        StdoutTarget sink) {

    /** Where standard output goes. */
    public enum StdoutTarget {
        PIPE,
        CLOSED_PIPE,
        FULL_DISK
    }

    public static Invocation of(List<String> args) {
        return new Invocation(
                List.copyOf(args),
                Text.EMPTY,
                Map.of(),
                Tree.EMPTY,
                "",
                "",
                List.of(),
                Limits.SECONDS,
                0,
                StdoutTarget.PIPE);
    }

    public Invocation withStdin(Text value) {
        return new Invocation(args, value, env, files, folder, locale, steps, seconds, expectedSize, sink);
    }

    public Invocation withEnv(String name, String value) {
        Map<String, String> more = new TreeMap<>(env);
        more.put(name, value);
        return new Invocation(args, stdin, more, files, folder, locale, steps, seconds, expectedSize, sink);
    }

    public Invocation withFiles(Tree value) {
        return new Invocation(args, stdin, env, value, folder, locale, steps, seconds, expectedSize, sink);
    }

    public Invocation withFolder(String value) {
        return new Invocation(args, stdin, env, files, value, locale, steps, seconds, expectedSize, sink);
    }

    public Invocation withLocale(String value) {
        return new Invocation(args, stdin, env, files, folder, value, steps, seconds, expectedSize, sink);
    }

    public Invocation withSeconds(int value) {
        return new Invocation(args, stdin, env, files, folder, locale, steps, value, expectedSize, sink);
    }

    public Invocation withExpectedSize(long value) {
        return new Invocation(args, stdin, env, files, folder, locale, steps, seconds, value, sink);
    }

    /** The standard input and the files, in bytes, without endless and sparse parts. */
    public long inputSize() {
        long size = stdin.storedSize();
        for (Entry entry : files.entries().values()) {
            size += entry instanceof Entry.File file ? file.content().storedSize() : 0;
        }
        return size;
    }

    public boolean namesDevice() {
        return args.stream().anyMatch(arg -> arg.contains("/dev/") || arg.contains("/proc/"));
    }

    /** Whether a program that is only slow, and otherwise right, may well pass its time limit here. */
    public boolean isHeavy() {
        return seconds > Limits.SECONDS
                || Stream.concat(
                                Stream.of(stdin.size(), expectedSize, inputSize()),
                                files.entries().values().stream()
                                        .map(entry -> entry instanceof Entry.File file
                                                ? file.content().size()
                                                : 0L))
                        .anyMatch(size -> size > Limits.LIGHT_BYTES);
    }
}
