package kata.app.grading.reference;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.course.Lab;
import kata.engine.course.TomlNode;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/**
 * The reference with one small mistake in it.
 *
 * @param stage the stage that is meant to catch it
 * @param nudge what a learner is asked whose own tests miss it
 * @param cause words that the failure's likely cause must contain; may be empty
 */
public record SeededBug(Path file, String stage, String mistake, String nudge, String cause, Sources sources) {
    static SeededBug read(Path file, Lab lab, Sources reference) {
        TomlNode root = TomlNode.read(file, "stage", "mistake", "nudge", "cause", "edit");
        List<SourceFile> files = new ArrayList<>(reference.files());
        for (TomlNode edit : root.required("edit").items()) {
            apply(edit.allowing("find", "replace"), files);
        }
        return new SeededBug(
                file,
                root.required("stage").oneOf(lab.stageIds()),
                root.required("mistake").words(),
                root.required("nudge").words(),
                root.optional("cause").map(TomlNode::words).orElse(""),
                new Sources(files, List.of()));
    }

    public String name() {
        return file.getFileName().toString().replaceFirst("(?i)\\.toml$", "");
    }

    /** Blanks and line breaks are ignored, so that reformatting the reference breaks no bug. */
    private static void apply(TomlNode edit, List<SourceFile> files) {
        TomlNode find = edit.required("find");
        Pattern pattern = Pattern.compile(find.words()
                .replaceAll("\\s+", "")
                .codePoints()
                .mapToObj(point -> Pattern.quote(Character.toString(point)))
                .collect(joining("\\s*")));
        long places = files.stream()
                .mapToLong(file -> pattern.matcher(file.text()).results().count())
                .sum();
        if (places != 1) {
            throw find.fault(
                    "This text stands in " + places + " places in the reference.",
                    "Quote code that stands in exactly one.");
        }
        String replacement = Matcher.quoteReplacement(edit.required("replace").string());
        files.replaceAll(
                file -> new SourceFile(file.path(), pattern.matcher(file.text()).replaceFirst(replacement)));
    }
}
