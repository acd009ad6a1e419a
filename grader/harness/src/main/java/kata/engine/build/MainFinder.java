package kata.engine.build;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.course.Lab;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** Decides which source holds a lab's main class, or says why none does. */
final class MainFinder {
    private final Lab lab;
    private final String name;
    private final List<SourceOutline> outlines;
    private final List<SourceFile> skeleton;

    MainFinder(Lab lab, List<SourceOutline> outlines) {
        this.lab = lab;
        this.name = lab.mainClass();
        this.outlines = outlines;
        this.skeleton =
                Files.isDirectory(lab.skeleton()) ? Sources.read(lab.skeleton()).files() : List.of();
    }

    /** The sources that could be it. An untouched skeleton is among them only if the learner's work is beside it. */
    List<SourceOutline> candidates() {
        List<SourceOutline> own = new ArrayList<>();
        for (SourceOutline outline : declaring()) {
            if (!isSkeleton(outline)
                    && own.stream().noneMatch(other -> other.file().sameCodeAs(outline.file()))) {
                own.add(outline);
            }
        }
        if (own.isEmpty()) {
            return declaring().stream().filter(this::hasEditedSibling).limit(1).toList();
        }
        // A linked list may well have a class Head: one without main gives way.
        List<SourceOutline> runnable = own.stream()
                .filter(outline -> outline.withMain().contains(name))
                .toList();
        return runnable.isEmpty() ? own : runnable;
    }

    BuildResult explainNone(Sources sources) {
        Optional<String> nearMiss = nearMiss();
        if (nearMiss.isPresent()) {
            return new BuildResult.Missing(nearMiss.get());
        }
        if (!declaring().isEmpty()) {
            return new BuildResult.NotStarted();
        }
        Stream<String> notes = sources.passedOver().stream().limit(5);
        String absent = "No class named " + name + " was found. The lab " + lab.id() + " starts at " + name
                + ".main, in a .java file in any folder and package.";
        return new BuildResult.Missing(Stream.concat(Stream.of(absent), notes).collect(joining("\n")));
    }

    BuildResult explainSeveral(List<SourceOutline> candidates) {
        return new BuildResult.Missing("More than one class is named " + name + ": "
                + candidates.stream().limit(5).map(MainFinder::pathOf).collect(joining(", "))
                + ". Keep the one that should be graded, and rename or remove the rest.");
    }

    boolean isSkeleton(SourceOutline outline) {
        return skeleton.stream().anyMatch(outline.file()::sameCodeAs);
    }

    private List<SourceOutline> declaring() {
        return outlines.stream()
                .filter(outline -> outline.provides().contains(name))
                .toList();
    }

    /** A skeleton of several files is started as soon as any of them has changed. */
    private boolean hasEditedSibling(SourceOutline main) {
        return outlines.stream()
                .filter(other -> other.packagePrefix().equals(main.packagePrefix()) && !isSkeleton(other))
                .anyMatch(other -> skeleton.stream()
                        .anyMatch(file -> file.stem().equals(other.file().stem())));
    }

    private Optional<String> nearMiss() {
        for (SourceOutline outline : outlines) {
            for (String type : outline.types()) {
                boolean runnable = outline.withMain().contains(type);
                boolean namedAfterLab = outline.file().stem().equalsIgnoreCase(name);
                if (!type.equals(name)
                        && !outline.types().contains(name)
                        && (type.equalsIgnoreCase(name)
                                || (runnable && (namedAfterLab || resembles(type) || isInLabFolder(outline))))) {
                    return Optional.of(pathOf(outline) + " declares the class " + Printable.line(type, 80)
                            + ", but the lab " + lab.id() + " starts at a class named exactly " + name
                            + ". Rename the class and its file.");
                }
            }
        }
        return Optional.empty();
    }

    private boolean resembles(String type) {
        return !type.endsWith("Test")
                && (type.contains(name) || (name.length() > 3 && Spelling.distance(type, name) == 1));
    }

    private boolean isInLabFolder(SourceOutline outline) {
        return List.of(outline.file().path().split("/")).contains(lab.id());
    }

    private static String pathOf(SourceOutline outline) {
        return Printable.line(outline.file().path(), 200);
    }
}
