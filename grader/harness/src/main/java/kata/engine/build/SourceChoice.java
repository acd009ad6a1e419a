package kata.engine.build;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.course.Lab;
import kata.engine.io.Printable;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SourcePlace;
import kata.engine.sources.Sources;

/** The one rule by which a lab's sources are chosen, at home and in class. */
public final class SourceChoice {
    /** Of those between which nothing decides, and again of those that were passed over. */
    public static final int MOST_CANDIDATES = 4;

    /** Twins show only once they are compiled, so more are looked at than are graded. */
    private static final int MOST_COMPILED = 3 * MOST_CANDIDATES;

    private final Lab lab;
    private final List<SourceOutline> outlines;
    private final MainFinder everywhere;
    private final Set<SourceOutline> skeletons;
    private final Supplier<Path> freshFolder;
    private final List<MainClass> chosen = new ArrayList<>();
    private final List<Candidate> candidates;
    private boolean leftSomeOut;

    SourceChoice(Lab lab, Sources sources, List<SourceOutline> outlines, Supplier<Path> freshFolder) {
        this.lab = lab;
        this.outlines = outlines;
        this.freshFolder = freshFolder;
        this.everywhere = new MainFinder(lab, outlines);
        this.skeletons = outlines.stream().filter(everywhere::isSkeleton).collect(toSet());
        List<SourceOutline> current = outlines.stream()
                .filter(outline -> !SourcePlace.isSuperseded(outline.file()))
                .toList();
        List<Candidate> found = current.size() < outlines.size() ? choose(new MainFinder(lab, current)) : List.of();
        found = found.isEmpty() ? choose(everywhere) : found;
        this.candidates = found.isEmpty() ? List.of(everywhere.explainNone(sources)) : found;
    }

    /** At least one. Nothing decides between them but their scores. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** Whether there were more than are graded. */
    public boolean leftSomeOut() {
        return leftSomeOut;
    }

    /** The other programs that could be meant for this lab, and one more if there are too many. Each call compiles them. */
    public List<Candidate> passedOver() {
        Iterator<Candidate> others = Stream.concat(
                        everywhere.named().stream().sorted(byPlace()), everywhere.strays().stream())
                .filter(main -> !SourcePlace.isSuperseded(main.file()))
                .limit(MOST_COMPILED)
                .flatMap(this::withEachCopy)
                .iterator();
        List<Candidate> found = new ArrayList<>();
        while (found.size() <= MOST_CANDIDATES && others.hasNext()) {
            Candidate other = others.next();
            if (other.build() instanceof BuildResult.Ready
                    && Stream.concat(candidates.stream(), found.stream()).noneMatch(other::isTwinOf)) {
                found.add(other);
            }
        }
        return found;
    }

    /** A main class as it is, and with each other file of a class that it uses. */
    private Stream<Candidate> withEachCopy(MainClass main) {
        Candidate plain = candidates.stream()
                .filter(known ->
                        chosen.contains(main) && known.file().equals(main.file().shown()))
                .findFirst()
                .orElseGet(() -> compile(main, List.of()));
        Set<String> used =
                plain.sources().stream().skip(1).map(SourceFile::path).collect(toSet());
        Set<String> classes = outlines.stream()
                .filter(outline -> used.contains(outline.file().path()))
                .flatMap(SourceOutline::binaryNames)
                .collect(toSet());
        return Stream.concat(
                Stream.of(plain),
                outlines.stream()
                        .filter(copy -> copy.binaryNames().anyMatch(classes::contains)
                                && plain.sources().stream()
                                        .noneMatch(file ->
                                                file.text().equals(copy.file().text()))
                                && everywhere.mayBeWork(copy)
                                && !SourcePlace.isSuperseded(copy.file()))
                        .limit(MOST_CANDIDATES)
                        .map(copy -> compile(main, List.of(copy))));
    }

    /** Only where the lab is not started. */
    BuildResult skeleton() {
        return compile(everywhere.declaring().get(0), List.of()).build();
    }

    private List<Candidate> choose(MainFinder finder) {
        List<MainClass> named = finder.named();
        List<Candidate> found = among(named);
        boolean needsStandIn = found.stream().allMatch(candidate -> candidate.build() instanceof BuildResult.Missing)
                && chosen.stream().noneMatch(MainClass::declaresMain);
        List<MainClass> standIns = needsStandIn ? finder.standIns() : List.of();
        return standIns.isEmpty() ? found : among(standIns);
    }

    private List<Candidate> among(List<MainClass> mains) {
        List<MainClass> ranked = mains.stream().sorted(byPlace()).toList();
        chosen.clear();
        ranked.stream()
                .filter(main -> byPlace().compare(main, ranked.get(0)) == 0)
                .forEach(chosen::add);
        leftSomeOut = chosen.size() > MOST_COMPILED;
        List<Candidate> found = new ArrayList<>();
        for (MainClass main : chosen.subList(0, Math.min(chosen.size(), MOST_COMPILED))) {
            for (Candidate candidate : variantsOf(main)) {
                if (found.stream().noneMatch(candidate::isTwinOf)) {
                    found.add(candidate.with(notesOn(candidate, ranked), doubtsOn(candidate, main)));
                }
            }
        }
        leftSomeOut |= found.size() > MOST_CANDIDATES;
        return found.stream().limit(MOST_CANDIDATES).toList();
    }

    /** A linked list may well have a class Head, so in equal places one without main gives way. */
    private Comparator<MainClass> byPlace() {
        return Comparator.comparingLong((MainClass main) -> SourcePlace.sideSteps(main.file(), 0))
                .thenComparing(main -> !SourcePlace.isOwnPlace(main.file(), lab.id()))
                .thenComparing(main -> !main.declaresMain());
    }

    /** More than one where a class that the program uses stands twice, in places that are equally good. */
    private List<Candidate> variantsOf(MainClass main) {
        Candidate first = compile(main, List.of());
        List<List<SourceOutline>> ties = rivalsFor(main).stream()
                .filter(rivals -> first.sources().stream()
                        .anyMatch(
                                file -> file.path().equals(rivals.get(0).file().path())))
                .toList();
        int versions = ties.stream().mapToInt(List::size).max().orElse(1);
        leftSomeOut |= versions > MOST_CANDIDATES;
        return IntStream.range(0, Math.min(versions, MOST_CANDIDATES))
                .mapToObj(version -> version == 0
                        ? first
                        : compile(
                                main,
                                ties.stream()
                                        .map(rivals -> rivals.get(Math.min(version, rivals.size() - 1)))
                                        .toList()))
                .toList();
    }

    private Candidate compile(MainClass main, List<SourceOutline> preferred) {
        return Compilation.of(
                lab,
                main,
                Stream.concat(preferred.stream(), outlines.stream().sorted(nearestTo(main)))
                        .distinct()
                        .toList(),
                freshFolder.get());
    }

    /** For each class that stands in several files, those in the best place, without their twins. */
    private List<List<SourceOutline>> rivalsFor(MainClass main) {
        Map<String, List<SourceOutline>> byClass = new TreeMap<>();
        Comparator<SourceOutline> nearest = nearestTo(main);
        for (SourceOutline outline : outlines.stream().sorted(nearest).toList()) {
            for (String type : outline.binaryNames().toList()) {
                List<SourceOutline> rivals = byClass.computeIfAbsent(type, unused -> new ArrayList<>());
                if (rivals.stream()
                        .allMatch(rival -> nearest.compare(rival, outline) == 0
                                && !rival.file().text().equals(outline.file().text()))) {
                    rivals.add(outline);
                }
            }
        }
        main.outline().binaryNames().forEach(byClass::remove);
        return byClass.values().stream().filter(rivals -> rivals.size() > 1).toList();
    }

    private Comparator<SourceOutline> nearestTo(MainClass main) {
        SourceFile start = main.file();
        return Comparator.comparing((SourceOutline other) ->
                        SourcePlace.isSuperseded(other.file()) != SourcePlace.isSuperseded(start))
                .thenComparingLong(other -> SourcePlace.sideSteps(other.file(), start.nearness(other.file())))
                .thenComparingInt(other -> -start.nearness(other.file()))
                .thenComparing(skeletons::contains);
    }

    private List<String> notesOn(Candidate candidate, List<MainClass> ranked) {
        String copies = Stream.concat(ranked.stream(), everywhere.named().stream())
                .distinct()
                .filter(main -> !chosen.contains(main)
                        && main.declaresMain()
                        && !main.file().text().equals(candidate.sources().get(0).text()))
                .limit(MOST_CANDIDATES)
                .map(main -> main.file().shown())
                .collect(joining(", "));
        return copies.isEmpty() ? List.of() : List.of(candidate.file() + " counts, and not " + copies + ".");
    }

    private List<String> doubtsOn(Candidate candidate, MainClass main) {
        List<String> doubts = new ArrayList<>();
        if (!main.name().equals(lab.mainClass())) {
            doubts.add("No class " + lab.mainClass() + " has a main method, so " + Printable.line(main.name(), 80)
                    + " in " + candidate.file() + " was graded. Rename it to " + lab.mainClass() + ".");
        }
        candidate.sources().stream()
                .filter(SourcePlace::isSuperseded)
                .findFirst()
                .ifPresent(file -> doubts.add(file.shown() + " was graded, as the last upload lacks that class."));
        if (!SourcePlace.isOwnPlace(main.file(), lab.id())
                && everywhere.declaring().stream()
                        .anyMatch(other -> SourcePlace.isOwnPlace(other.file(), lab.id())
                                && everywhere.isSkeleton(other.outline()))) {
            doubts.add("The lab's own place still holds the skeleton, so " + candidate.file() + " was graded.");
        }
        return doubts;
    }
}
