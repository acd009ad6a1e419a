package kata.app.grading.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.course.TomlNode;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/**
 * The reference as it stands when one stage is done.
 *
 * @param why a few sentences on what changed, and why
 * @param before the program of the step before; for the first step, the skeleton
 */
public record SolutionStep(LabStage stage, String why, Sources before, Sources after) {
    static final String MANIFEST = "steps.toml";

    /** With a dot, so that no step is taken for a second copy of the work when the references are graded. */
    private static final String FOLDER = ".steps";

    /** One for each stage, or none for a lab without steps. The last one's program is the reference's own. */
    static List<SolutionStep> read(Lab lab, Path folder) {
        Path manifest = folder.resolve(MANIFEST);
        if (!Files.exists(manifest)) {
            return List.of();
        }
        TomlNode list = TomlNode.read(manifest, "step").required("step");
        List<TomlNode> nodes = list.items();
        List<String> stages = nodes.stream()
                .map(node -> node.allowing("stage", "why", "removes")
                        .required("stage")
                        .oneOf(lab.stageIds()))
                .toList();
        if (!stages.equals(lab.stageIds())) {
            throw list.fault(
                    "The steps do not follow the stages.",
                    "Write one for each, in this order: " + String.join(", ", lab.stageIds()) + ".");
        }
        List<SolutionStep> steps = new ArrayList<>();
        Sources before = Sources.read(lab.skeleton());
        for (TomlNode node : nodes) {
            LabStage stage = lab.stages().get(steps.size());
            Sources after = steps.size() == nodes.size() - 1
                    ? Sources.read(folder.resolve("src"))
                    : changed(before, node, folder.resolve(FOLDER).resolve(stage.id()));
            steps.add(new SolutionStep(stage, node.required("why").words(), before, after));
            before = after;
        }
        return steps;
    }

    private static Sources changed(Sources before, TomlNode node, Path folder) {
        Map<String, SourceFile> files = new TreeMap<>();
        before.files().forEach(file -> files.put(file.path(), file));
        node.items("removes").forEach(path -> files.remove(path.oneOf(List.copyOf(files.keySet()))));
        List<SourceFile> written =
                Files.isDirectory(folder) ? Sources.read(folder).files() : List.of();
        if (written.isEmpty()) {
            throw node.fault("This step has no source.", "Put the files that it adds or changes into " + folder + ".");
        }
        written.forEach(file -> files.put(file.path(), file));
        return new Sources(List.copyOf(files.values()), List.of());
    }
}
