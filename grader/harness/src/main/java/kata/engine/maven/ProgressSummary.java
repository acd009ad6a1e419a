package kata.engine.maven;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.Prose;
import kata.engine.judge.LabResult;
import kata.engine.judge.Workspace;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** Gathers the labs' results during one test run, and keeps the {@link Epilogue}'s text up to date. */
public final class ProgressSummary {
    private static final ResultScreens SCREENS = new ResultScreens(Style.PLAIN);
    private static final Map<String, LabResult> STARTED = new HashMap<>();
    private static final Set<String> SEEN = new HashSet<>();

    private ProgressSummary() {}

    /**
     * Takes note of one lab.
     *
     * @param result empty if the lab is not started
     */
    public static synchronized void record(Workspace workspace, Lab lab, Optional<LabResult> result) {
        SEEN.add(lab.id());
        result.ifPresent(started -> STARTED.put(lab.id(), started));
        String file = System.getProperty("kata.standing");
        if (file != null) {
            Folders.write(Path.of(file), render(workspace, SEEN, STARTED));
        }
    }

    /** Whether Maven runs the tests. An editor may copy the POM's property, but only Surefire sets its own. */
    public static boolean willBePrinted() {
        return System.getProperty("kata.standing") != null && System.getProperty("surefire.test.class.path") != null;
    }

    static String render(Workspace workspace, Set<String> seen, Map<String, LabResult> started) {
        Course course = workspace.course();
        List<String> ids = course.labIds().stream().filter(seen::contains).toList();
        StringBuilder text = new StringBuilder();
        for (String id : ids) {
            LabResult lab = started.get(id);
            text.append(Prose.column(id, 10))
                    .append(lab == null ? workspace.invitation(course.lab(id)) : ResultScreens.summary(lab))
                    .append('\n');
            if (lab != null && !SCREENS.notes(lab).isEmpty()) {
                text.append(SCREENS.notes(lab).substring(1)).append("\n\n");
            }
            if (lab != null && lab.status() == LabResult.LabStatus.GRADED && (!lab.done() || ids.size() == 1)) {
                text.append(SCREENS.stages(lab)).append(SCREENS.remarks(lab)).append('\n');
            }
        }
        Optional<LabResult> open = ids.stream()
                .map(started::get)
                .filter(lab -> lab != null && !lab.done())
                .findFirst();
        if (open.isPresent()) {
            LabResult lab = open.get();
            return text + "\n" + SCREENS.obstacle(lab, check -> "") + "\n\nYou are at " + lab.id() + ", "
                    + ResultScreens.summary(lab) + ".\n" + nextEdit(workspace, course.lab(lab.id()));
        }
        // A run of one lab knows nothing of the others, so it points to the one that follows.
        int after = ids.size() == 1 && !started.isEmpty() ? course.labIds().indexOf(ids.get(0)) + 1 : 0;
        return text + "\n"
                + course.labIds().stream()
                        .skip(after)
                        .filter(id -> !started.containsKey(id) && (after > 0 || seen.contains(id)))
                        .findFirst()
                        .map(course::lab)
                        .map(lab -> "Read " + workspace.shown(lab.handout()) + ".\n" + nextEdit(workspace, lab))
                        .orElse(
                                ids.size() == course.labIds().size()
                                        ? "Every lab is done."
                                        : "Next: run mvn test for all labs.");
    }

    private static String nextEdit(Workspace workspace, Lab lab) {
        return "Next: edit " + workspace.mainFile(lab) + ", then run: mvn test -Dlab=" + lab.id();
    }
}
