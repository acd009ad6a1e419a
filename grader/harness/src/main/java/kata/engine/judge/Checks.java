package kata.engine.judge;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kata.engine.course.CaseFiles;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;
import kata.engine.sources.SourceFile;
import kata.harness.data.Stage;
import net.jqwik.api.Example;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** All checks of a lab, known before any runs, so that one which never reports is still counted. */
public record Checks(Lab lab, List<Check> all) {
    /** Compiles the lab's properties, or takes them from the cache. */
    public static Checks load(Lab lab) {
        return load(lab, PropertySources.compile(lab));
    }

    /** For properties that a build tool has already compiled. */
    public static Checks load(Lab lab, ClassLoader compiled) {
        List<Check> all = new ArrayList<>();
        CaseFiles.read(lab.cases(), lab).forEach(golden -> all.add(new Check.Golden(golden, false)));
        for (LabStage stage : lab.stages()) {
            if (all.stream().noneMatch(check -> check.stage().equals(stage.id()))) {
                throw new KataException(lab.cases().resolve(stage.id() + ".toml") + ":1: The stage '" + stage.id()
                        + "' has no golden case. Add a [[case]] to this file; the first is the stage's gate.");
            }
        }
        for (SourceFile source : PropertySources.of(lab)) {
            Stream.of(PropertySources.classOf(source, compiled).getDeclaredMethods())
                    .sorted(Comparator.comparing(Method::getName))
                    .forEach(method -> coded(lab, source, method).ifPresent(all::add));
        }
        return new Checks(lab, List.of()).plus(all, lab.folder());
    }

    /** These checks and, after them, the cases in another folder. */
    public Checks withCases(Path folder, boolean hidden) {
        return plus(
                CaseFiles.read(folder, lab).stream()
                        .<Check>map(golden -> new Check.Golden(golden, hidden))
                        .toList(),
                folder);
    }

    private Checks plus(List<Check> more, Path origin) {
        List<Check> joined = Stream.concat(all.stream(), more.stream()).toList();
        Set<String> ids = new HashSet<>();
        for (Check check : joined) {
            if (!ids.add(check.id())) {
                throw new KataException(
                        origin + ": Two checks of " + lab.id() + " are named '" + check.name() + "'. Rename one.");
            }
        }
        return new Checks(lab, joined);
    }

    private static Optional<Check> coded(Lab lab, SourceFile source, Method method) {
        boolean property = method.isAnnotationPresent(Property.class);
        boolean test = property || method.isAnnotationPresent(Example.class);
        Stage stage = method.getAnnotation(Stage.class);
        if (!test && stage == null && !method.isAnnotationPresent(Test.class)) {
            return Optional.empty();
        }
        if (!test || stage == null || !lab.stageIds().contains(stage.value())) {
            int position = Math.max(0, source.text().indexOf(" " + method.getName() + "("));
            throw new KataException(source.path() + ":"
                    + source.text().substring(0, position + 1).lines().count() + ": "
                    + method.getName() + " belongs to no stage. Mark it @Property or @Example, and @Stage with one of: "
                    + String.join(", ", lab.stageIds()) + ".");
        }
        Label label = method.getAnnotation(Label.class);
        String name = label != null
                ? label.value()
                : method.getName().replaceAll("(?=[A-Z])|(?<=\\D)(?=\\d)", " ").toLowerCase(Locale.ROOT);
        return Optional.of(new Check.Coded(
                stage.value(), name, property ? Check.CheckKind.PROPERTY : Check.CheckKind.GOLDEN, method));
    }

    /** In the order of running: the stage's gate, and last the heavy cases. */
    public List<Check> of(LabStage stage) {
        List<Check> own =
                all.stream().filter(check -> check.stage().equals(stage.id())).toList();
        return Stream.concat(
                        own.stream().limit(1),
                        own.stream()
                                .skip(1)
                                .sorted(Comparator.comparing(check -> check instanceof Check.Golden golden
                                        && golden.golden().call().isHeavy())))
                .toList();
    }

    public Check named(String id) {
        List<String> ids = all.stream().map(Check::id).toList();
        if (!ids.contains(id)) {
            throw new KataException(lab.id() + " has no check '" + Printable.line(id, 100) + "'."
                    + Spelling.suggestion(id, ids) + " A failure ends with the command that replays it.");
        }
        return all.get(ids.indexOf(id));
    }
}
