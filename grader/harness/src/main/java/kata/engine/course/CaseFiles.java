package kata.engine.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.engine.expect.Expect;
import kata.engine.expect.Expectation;
import kata.engine.io.Folders;
import kata.engine.io.Spelling;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Step;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** Reads golden cases. A case file is named after the stage that its cases belong to. */
public final class CaseFiles {
    private static final List<String> GIVEN = List.of(
            "name",
            "args",
            "stdin",
            "env",
            "files",
            "folder",
            "locale",
            "seconds",
            "steps",
            "stdout_to",
            "mistake",
            "removes");
    private static final List<String> EXPECTED =
            List.of("stdout", "compare", "stdout_has", "status", "stderr", "stderr_has", "writes");

    private CaseFiles() {}

    /** The cases of all files in a folder, each file's in their own order. */
    public static List<GoldenCase> read(Path folder, Lab lab) {
        Set<String> ids = new HashSet<>();
        return Folders.filesEnding(folder, ".toml").stream()
                .flatMap(file -> readFile(file, lab, ids).stream())
                .toList();
    }

    public static List<GoldenCase> readFile(Path file, Lab lab) {
        return readFile(file, lab, new HashSet<>());
    }

    private static List<GoldenCase> readFile(Path file, Lab lab, Set<String> ids) {
        TomlNode root = TomlNode.read(file, "case");
        String stage = file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst("\\.toml$", "");
        if (!lab.stageIds().contains(stage)) {
            throw root.fault(
                    lab.id() + " has no stage '" + stage + "'." + Spelling.suggestion(stage, lab.stageIds()),
                    "Name the file after one of: " + String.join(", ", lab.stageIds()) + ".");
        }
        List<GoldenCase> cases = new ArrayList<>();
        for (TomlNode node : root.items("case")) {
            GoldenCase golden = readCase(stage, node);
            if (!ids.add(idOf(golden.name()))) {
                throw node.required("name").fault("Another case has this name.", "Rename one of them.");
            }
            cases.add(golden);
        }
        return cases;
    }

    /** A check's id is its name in lower case, with a hyphen between words. */
    public static String idOf(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace("'", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
    }

    private static GoldenCase readCase(String stage, TomlNode node) {
        node.allowing(Stream.concat(GIVEN.stream(), EXPECTED.stream()).toList());
        String name = node.required("name").matching(".*[\\p{L}\\p{N}].*", "a sentence on one line");
        Invocation call = invocation(node);
        List<Expectation> expectations = new ArrayList<>(List.of(Expect.cleanEnd()));
        if (node.optional("stdout").isEmpty() && node.optional("stdout_has").isEmpty()) {
            expectations.add(Expect.stdout(Text.EMPTY));
        }
        expectations.addAll(onStdout(node));
        int status = node.optional("status").map(CaseFiles::status).orElse(0);
        expectations.add(call.steps().contains(new Step.Stop()) ? Expect.stillRunning() : Expect.status(status));
        Optional<Text> exactStderr = node.optional("stderr").map(CaseValues::text);
        if (status != 0 && exactStderr.filter(Text::isEmpty).isEmpty()) {
            expectations.add(Expect.someStderr());
        } else if (exactStderr.isEmpty() && node.optional("stderr_has").isEmpty()) {
            expectations.add(Expect.stderr(Text.EMPTY));
        }
        expectations.addAll(onStderr(node));
        Tree left = CaseValues.tree(afterSteps(call), node, "writes");
        for (String path : node.strings("removes")) {
            left = left.without(path);
        }
        // Lost data is the graver fault, so it is shown ahead of a wrong status or message.
        expectations.add(
                node.optional("writes").isPresent() || status == 0 ? expectations.size() : 1, Expect.files(left));
        expectations.add(0, Expect.possibleHere(left));
        return new GoldenCase(
                stage,
                name,
                call,
                status == 0,
                expectations,
                node.items("mistake").stream().map(CaseFiles::mistake).toList());
    }

    private static Invocation invocation(TomlNode node) {
        Tree files = CaseValues.tree(Tree.EMPTY, node, "files");
        Map<String, String> env = new TreeMap<>();
        node.entries("env").forEach((name, value) -> {
            if (!name.matches("\\w+")) {
                throw value.fault("'" + name + "' cannot name a variable.", "Use letters, digits and underscores.");
            }
            env.put(name, word(value));
        });
        List<String> folders = pathsOf(files, entry -> !(entry instanceof Entry.File));
        return new Invocation(
                node.items("args").stream().map(CaseFiles::word).toList(),
                node.optional("stdin").map(CaseValues::stream).orElse(Text.EMPTY),
                env,
                files,
                node.optional("folder").map(folder -> folder.oneOf(folders)).orElse(""),
                node.optional("locale")
                        .map(tag -> tag.matching("[a-z]{2,3}(-[A-Z]{2})?", "a tag such as tr-TR"))
                        .orElse(""),
                node.items("steps").stream().map(step -> step(step, files)).toList(),
                node.optional("seconds")
                        .map(seconds -> (int) seconds.number(1, 120))
                        .orElse(Limits.SECONDS),
                node.optional("stdout").map(CaseValues::text).map(Text::size).orElse(0L),
                node.optional("stdout_to").map(CaseFiles::sink).orElse(Invocation.StdoutTarget.PIPE));
    }

    private static Invocation.StdoutTarget sink(TomlNode node) {
        return node.oneOf(List.of("closed-pipe", "full-disk")).equals("full-disk")
                ? Invocation.StdoutTarget.FULL_DISK
                : Invocation.StdoutTarget.CLOSED_PIPE;
    }

    private static List<String> pathsOf(Tree files, Predicate<Entry> kind) {
        return files.entries().entrySet().stream()
                .filter(item -> kind.test(item.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String word(TomlNode node) {
        return node.matching("[^\0]*", "a string without NUL");
    }

    private static int status(TomlNode node) {
        return (int) node.number(0, 255);
    }

    private static Step step(TomlNode node, Tree files) {
        Set<String> keys = node.entries().keySet();
        List<String> names = pathsOf(files, entry -> entry instanceof Entry.File);
        if (keys.equals(Set.of("await"))) {
            return new Step.Await(CaseValues.text(node.required("await")));
        }
        if (keys.equals(Set.of("send"))) {
            return new Step.Send(CaseValues.text(node.required("send")));
        }
        if (keys.equals(Set.of("append", "text"))) {
            return new Step.Append(node.required("append").oneOf(names), CaseValues.text(node.required("text")));
        }
        if (keys.equals(Set.of("replace", "text"))) {
            return new Step.Replace(node.required("replace").oneOf(names), CaseValues.text(node.required("text")));
        }
        if (keys.equals(Set.of("stop")) && node.flag("stop")) {
            return new Step.Stop();
        }
        throw node.fault("This is not a step.", "Use await, send, append or replace with text, or stop = true.");
    }

    private static Tree afterSteps(Invocation call) {
        Tree tree = call.files();
        for (Step step : call.steps()) {
            if (step instanceof Step.Append append && tree.entries().get(append.file()) instanceof Entry.File file) {
                tree = tree.withFile(append.file(), file.content().plus(append.text()));
            } else if (step instanceof Step.Replace replace) {
                tree = tree.withFile(replace.file(), replace.text());
            }
        }
        return tree;
    }

    private static List<Expectation> onStdout(TomlNode node) {
        String comparison = node.optional("compare")
                .map(choice -> choice.oneOf(List.of("exact", "any-order", "fields")))
                .orElse("exact");
        Optional<Expectation> whole = node.optional("stdout")
                .map(CaseValues::text)
                .map(text -> switch (comparison) {
                    case "any-order" -> Expect.stdoutInAnyOrder(text);
                    case "fields" -> Expect.stdoutAsFields(text);
                    default -> Expect.stdout(text);
                });
        return Stream.concat(whole.stream(), node.strings("stdout_has").stream().map(Expect::stdoutHas))
                .toList();
    }

    private static List<Expectation> onStderr(TomlNode node) {
        return Stream.concat(
                        node.optional("stderr").map(CaseValues::text).map(Expect::stderr).stream(),
                        node.strings("stderr_has").stream().map(Expect::stderrHas))
                .toList();
    }

    private static GoldenCase.Mistake mistake(TomlNode node) {
        node.allowing(Stream.concat(Stream.of("cause"), EXPECTED.stream()).toList());
        List<Expectation> signs = new ArrayList<>(onStdout(node));
        signs.addAll(onStderr(node));
        node.optional("status").ifPresent(status -> signs.add(Expect.status(status(status))));
        node.optional("writes")
                .ifPresent(writes -> signs.add(Expect.someFiles(CaseValues.tree(Tree.EMPTY, node, "writes"))));
        return new GoldenCase.Mistake(
                signs,
                !onStderr(node).isEmpty(),
                node.optional("status").isPresent(),
                node.required("cause").words());
    }
}
