package kata.app.grading.owntests;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.Printable;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.warm.worker.WorkerProtocol;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** Runs and their outcomes as bytes, between the judge and the tests' JVM. What the judge reads is bounded and checked. */
final class InvocationCodec {
    static final int LARGEST_TEXT = 4 << 20;
    private static final int MOST_ITEMS = 500;
    private static final int LARGEST_CALL = 8 << 20;

    /** Variables that would make a JVM load other code. */
    private static final Pattern FORBIDDEN_VARIABLE =
            Pattern.compile("(?i)_?(JAVA|JDK|LD|DYLD|GCONV|CLASSPATH|TMPDIR).*");

    private final DataInputStream in;
    private int room = LARGEST_CALL;

    /** Reads one message. */
    InvocationCodec(DataInputStream in) {
        this.in = in;
    }

    /** Why a learner's test may not ask for this run; empty if it may. */
    static Optional<String> objection(Invocation call) {
        Stream<String> links = call.files().entries().values().stream()
                .flatMap(entry -> entry instanceof Entry.Link link
                        ? Stream.of(link.target())
                        : entry instanceof Entry.HardLink link ? Stream.of(link.path()) : Stream.empty());
        if (!call.locale().matches("([a-z]{2,3}(-[A-Z]{2})?)?")) {
            return Optional.of("A locale is a tag such as tr-TR.");
        }
        if (!call.folder().isEmpty() && !(call.files().entries().get(call.folder()) instanceof Entry.Folder)) {
            return Optional.of("inFolder must name a folder that the run was given.");
        }
        if (call.files().entries().values().stream()
                .anyMatch(entry -> entry instanceof Entry.Special
                        || (entry instanceof Entry.HardLink link
                                && !(call.files().entries().get(link.path()) instanceof Entry.File)))) {
            return Optional.of("A tree holds files, folders and links, and a hard link names one of its files.");
        }
        if (call.env().keySet().stream()
                .anyMatch(name -> !name.matches("\\w+")
                        || FORBIDDEN_VARIABLE.matcher(name).matches())) {
            return Optional.of("A variable's name is a plain word, and none may configure Java or the system.");
        }
        // The tool could be a cp, and the reference's own class files lie outside.
        return Stream.of(call.args().stream(), call.env().values().stream(), links)
                .flatMap(words -> words)
                .filter(word -> word.indexOf('\0') >= 0
                        || word.length() > 4096
                        || word.matches(
                                "(?s)(-\\w|.*=)?(/(?!scratch/)|\\w:\\\\).*|(.*[/\\\\=]|-\\w)?\\.\\.([/\\\\].*)?"))
                .findFirst()
                .map(word -> "'" + Printable.line(word, 60)
                        + "' may lead out of the scratch folder. Use short relative paths without '..'.");
    }

    static void write(Invocation call, DataOutputStream out) throws IOException {
        writeStrings(call.args(), out);
        writeStrings(call.env().keySet(), out);
        writeStrings(call.env().values(), out);
        write(call.stdin(), out);
        write(call.files(), out);
        out.writeUTF(call.folder());
        out.writeUTF(call.locale());
    }

    Invocation call() throws IOException {
        Invocation call = Invocation.of(strings());
        List<String> names = strings();
        List<String> values = strings();
        for (int i = 0; i < Math.min(names.size(), values.size()); i++) {
            call = call.withEnv(names.get(i), values.get(i));
        }
        return call.withStdin(text()).withFiles(tree()).withFolder(in.readUTF()).withLocale(in.readUTF());
    }

    static void write(Outcome outcome, DataOutputStream out) throws IOException {
        out.writeUTF(outcome.ending().name());
        out.writeInt(outcome.status());
        write(outcome.stdout(), out);
        write(outcome.stderr(), out);
        write(outcome.files(), out);
    }

    Outcome outcome() throws IOException {
        room = Integer.MAX_VALUE;
        return new Outcome(Outcome.Ending.valueOf(in.readUTF()), in.readInt(), text(), text(), tree());
    }

    static void writeStrings(Collection<String> strings, DataOutputStream out) throws IOException {
        out.writeInt(strings.size());
        for (String string : strings) {
            write(Text.of(string), out);
        }
    }

    List<String> strings() throws IOException {
        List<String> strings = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            strings.add(text().toString());
        }
        return strings;
    }

    private static void write(Text text, DataOutputStream out) throws IOException {
        WorkerProtocol.writeBytes(out, text.bytes());
    }

    private Text text() throws IOException {
        int size = in.readInt();
        if (size < 0 || size > room) {
            throw new IOException("too large");
        }
        room -= size;
        return Text.of(in.readNBytes(size));
    }

    private int count() throws IOException {
        int count = in.readInt();
        if (count > MOST_ITEMS && room <= LARGEST_CALL) {
            throw new IOException("too many");
        }
        return count;
    }

    static boolean fits(Invocation call) {
        return call.stdin().size() <= LARGEST_TEXT
                && call.inputSize() <= LARGEST_TEXT
                && call.args().size()
                                + call.env().size()
                                + call.files().entries().size()
                        <= MOST_ITEMS
                && call.files().entries().values().stream()
                        .noneMatch(entry -> entry instanceof Entry.File file
                                && file.content().size() > LARGEST_TEXT);
    }

    private static void write(Tree tree, DataOutputStream out) throws IOException {
        out.writeInt(tree.entries().size());
        for (Map.Entry<String, Entry> item : tree.entries().entrySet()) {
            Entry entry = item.getValue();
            out.writeUTF(item.getKey());
            out.writeUTF(entry.getClass().getSimpleName());
            if (entry instanceof Entry.File file) {
                write(file.content(), out);
                out.writeInt(file.executable() == null ? -1 : file.executable() ? 1 : 0);
                out.writeInt(Objects.requireNonNullElse(file.mode(), -1));
                out.writeUTF(Objects.toString(file.modified(), ""));
            } else {
                out.writeUTF(
                        entry instanceof Entry.Link link
                                ? link.target()
                                : entry instanceof Entry.HardLink link ? link.path() : "");
            }
        }
    }

    private Tree tree() throws IOException {
        Map<String, Entry> entries = new TreeMap<>();
        try {
            for (int left = count(); left > 0; left--) {
                entries.put(in.readUTF(), entry(in.readUTF()));
            }
            return Tree.of(entries);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new IOException("not a tree", e);
        }
    }

    private Entry entry(String kind) throws IOException {
        if (kind.equals("File")) {
            Text content = text();
            int executable = in.readInt();
            int mode = in.readInt();
            String modified = in.readUTF();
            return new Entry.File(
                    content,
                    executable < 0 ? null : executable == 1,
                    mode < 0 ? null : mode,
                    modified.isEmpty() ? null : Instant.parse(modified));
        }
        String target = in.readUTF();
        return switch (kind) {
            case "Folder" -> new Entry.Folder();
            case "Link" -> new Entry.Link(target);
            case "HardLink" -> new Entry.HardLink(target);
            default -> new Entry.Special();
        };
    }
}
