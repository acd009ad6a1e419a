package kata.engine.build;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.course.Lab;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SourcePlace;
import kata.engine.sources.Sources;
import kata.engine.sources.SpoiledFile;

/** Finds the classes that could be a lab's main class, or says why none is. */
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

    /** The classes of the right name. An untouched skeleton is among them only if the learner's work is beside it. */
    List<MainClass> named() {
        List<MainClass> own =
                declaring().stream().filter(main -> !isSkeleton(main.outline())).toList();
        return own.isEmpty()
                ? declaring().stream()
                        .filter(main -> hasEditedSibling(main.outline()))
                        .toList()
                : own;
    }

    /** The classes of another name that stand in where none of the right name can be started. */
    List<MainClass> standIns() {
        List<MainClass> strays = strays();
        List<MainClass> likely = strays.stream()
                .filter(main -> resembles(main.name())
                        || main.file().stem().equalsIgnoreCase(name)
                        || SourcePlace.isInFolder(main.file(), lab.id()))
                .toList();
        boolean noOtherMain =
                outlines.stream().mapToInt(outline -> outline.withMain().size()).sum() == strays.size();
        return likely.isEmpty() && (noOtherMain || !named().isEmpty()) ? strays : likely;
    }

    /** The classes with a main method that belong to no lab by their name or their folder. */
    List<MainClass> strays() {
        return outlines.stream()
                .filter(outline -> !outline.withMain().isEmpty() && mayBeWork(outline))
                .flatMap(outline -> outline.withMain().stream().sorted().map(type -> new MainClass(outline, type)))
                .filter(main -> !main.name().equals(name)
                        && !main.name().endsWith("Test")
                        && (main.name().equalsIgnoreCase(name)
                                || main.file().stem().equals(name)
                                || !lab.course().hasMainClass(main.name())))
                .toList();
    }

    /** With the skeleton, if that is all there is. */
    List<MainClass> declaring() {
        return outlines.stream()
                .filter(outline -> outline.provides().contains(name))
                .map(outline -> new MainClass(outline, name))
                .toList();
    }

    Candidate explainNone(Sources sources) {
        boolean untouched = !declaring().isEmpty();
        Optional<String> nearMiss = nearMiss()
                .or(() -> sources.lookalikes().stream()
                        .filter(path -> new SourceFile(path, "").stem().equalsIgnoreCase(name)
                                && (!untouched || path.toLowerCase(Locale.ROOT).contains(".java.")))
                        .findFirst()
                        .map(path -> "There is no source of the class " + name + ", only " + SpoiledFile.described(path)
                                + ". Hand in " + name + ".java."));
        String absent = "No class named " + name + " was found. The lab " + lab.id() + " starts at " + name
                + ".main, in a .java file in any folder and package.";
        BuildResult build = nearMiss.isEmpty() && untouched
                ? new BuildResult.NotStarted()
                : new BuildResult.Missing(nearMiss.orElseGet(() -> Stream.concat(
                                Stream.of(absent), sources.passedOver().stream().limit(5))
                        .collect(joining("\n"))));
        return new Candidate(build, List.of(), List.of(), nearMiss.stream().toList());
    }

    boolean mayBeWork(SourceOutline outline) {
        return !isInOtherLab(outline.file()) && !isSkeleton(outline);
    }

    boolean isSkeleton(SourceOutline outline) {
        return skeleton.stream().anyMatch(outline.file()::sameCodeAs);
    }

    /** A skeleton of several files is started as soon as any of them has changed. */
    private boolean hasEditedSibling(SourceOutline main) {
        return outlines.stream()
                .filter(other -> other.packagePrefix().equals(main.packagePrefix())
                        && !other.provides().contains(name)
                        && !isSkeleton(other))
                .anyMatch(other -> skeleton.stream()
                        .anyMatch(file -> file.stem().equals(other.file().stem())));
    }

    private Optional<String> nearMiss() {
        return outlines.stream()
                .filter(outline -> !outline.provides().contains(name))
                .flatMap(outline -> outline.provides().stream()
                        .filter(type -> type.equalsIgnoreCase(name)
                                || outline.file().stem().equals(name))
                        .map(type -> outline.file().shown() + " "
                                + SpoiledFile.of(outline.file())
                                        .map(spoiled -> spoiled.what() + ". " + spoiled.remedy())
                                        .orElse("declares the class " + Printable.line(type, 80) + ", but the lab "
                                                + lab.id() + " starts at a class named exactly " + name
                                                + ", with a main method.")))
                .findFirst();
    }

    private boolean resembles(String type) {
        return type.equalsIgnoreCase(name)
                || type.contains(name)
                || (name.length() > 3 && Spelling.distance(type, name) == 1);
    }

    private boolean isInOtherLab(SourceFile file) {
        return !SourcePlace.isInFolder(file, lab.id())
                && !file.stem().equalsIgnoreCase(name)
                && lab.course().labIds().stream().anyMatch(other -> SourcePlace.isInFolder(file, other));
    }
}
