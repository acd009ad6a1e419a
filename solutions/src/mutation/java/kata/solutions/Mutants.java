package kata.solutions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.io.Folders;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.RunnerKind;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.sources.Sources;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/**
 * PIT's default mutants of one reference, judged by its lab's checks. PIT's own runner is of no use here: it swaps
 * classes inside the JVM of the tests, and the program is never there.
 */
final class Mutants {
    private static final Set<String> GENERATED =
            Set.of("toString", "hashCode", "equals", "values", "valueOf", "$values");

    private static final Pattern REPLACED_RETURN = Pattern.compile("return (?:value )?with (\\S+) for");

    private final Checks checks;
    private final Sources sources;
    private final Program.Java reference;
    private final Mutater mutater;
    private final List<Check> cheapestFirst;

    Mutants(Checks checks, Sources sources, Program.Java reference) {
        this.sources = sources;
        this.checks = checks;
        this.reference = reference;
        ClassByteArraySource others = new ClassloaderByteArraySource(Mutants.class.getClassLoader());
        ClassByteArraySource source =
                name -> Files.exists(fileOf(name)) ? Optional.of(Folders.read(fileOf(name))) : others.getBytes(name);
        this.mutater =
                new GregorMutater(source, method -> !GENERATED.contains(method.getName()), Mutator.newDefaults());
        this.cheapestFirst = orderByCost();
    }

    /** By description. The compiler copies finally blocks and close calls; the copies count as one mutant. */
    Map<String, List<MutationDetails>> all() {
        Map<String, List<MutationDetails>> mutants = new LinkedHashMap<>();
        for (Path file : Folders.filesEnding(reference.classes(), ".class")) {
            String name = Folders.relative(reference.classes(), file).replaceFirst("\\.class$", "");
            for (MutationDetails details : mutater.findMutations(ClassName.fromString(name))) {
                String description = details.getDescription();
                if (!isCompilersOwn(details) && !changesNothing(details)) {
                    String key = details.getFilename() + ":" + details.getLineNumber() + " " + description
                            + (description.endsWith("::close") ? "" : " @" + details.getFirstIndex());
                    mutants.computeIfAbsent(key, ignored -> new ArrayList<>()).add(details);
                }
            }
        }
        return mutants;
    }

    /** PIT's own runner drops a record's accessors, and the null checks and handlers behind try-with-resources. */
    private boolean isCompilersOwn(MutationDetails mutant) {
        String line = lineOf(mutant);
        String change = mutant.getDescription();
        return change.contains("addSuppressed")
                || (line.matches("(\\w+ )*record .*") && change.contains("return"))
                || (line.matches("try \\([^?]*|}( catch .*| finally .*)?") && change.startsWith("negated conditional"));
    }

    /** PIT's own runner drops these too: "return 0" replaced by "return 0". */
    private boolean changesNothing(MutationDetails mutant) {
        Matcher replaced = REPLACED_RETURN.matcher(mutant.getDescription());
        return replaced.find() && lineOf(mutant).equals("return " + replaced.group(1) + ";");
    }

    String lineOf(MutationDetails mutant) {
        return sources.files().stream()
                .filter(file -> file.path().endsWith("/" + mutant.getFilename()))
                .flatMap(file -> file.text().lines().skip(Math.max(0, mutant.getLineNumber() - 1)))
                .findFirst()
                .orElse("")
                .strip();
    }

    boolean isKilled(List<MutationDetails> copies) {
        return copies.stream().anyMatch(this::isKilled);
    }

    private boolean isKilled(MutationDetails mutant) {
        Path file = fileOf(mutant.getClassName().asInternalName());
        byte[] original = Folders.read(file);
        Folders.write(file, mutater.getMutation(mutant.getId()).getBytes());
        try (Runner runner = RunnerKind.WARM.open(reference)) {
            Judge judge = judge(runner);
            return cheapestFirst.stream()
                    .anyMatch(check -> judge.verdict(check).result().failed());
        } finally {
            Folders.write(file, original);
        }
    }

    private List<Check> orderByCost() {
        Map<String, Long> nanos = new HashMap<>();
        try (Runner runner = RunnerKind.WARM.open(reference)) {
            Judge judge = judge(runner);
            for (Check check : checks.all()) {
                long start = System.nanoTime();
                if (judge.verdict(check).result().failed()) {
                    throw new IllegalStateException("the reference itself fails " + check.id());
                }
                nanos.put(check.id(), System.nanoTime() - start);
            }
        }
        return checks.all().stream()
                .sorted(Comparator.comparing(check -> nanos.get(check.id())))
                .toList();
    }

    private Judge judge(Runner runner) {
        return new Judge(checks, new JudgingContext(checks.lab().id(), runner, JudgingContext.DEFAULT_SEED, false));
    }

    private Path fileOf(String className) {
        return reference.classes().resolve(className.replace('.', '/') + ".class");
    }
}
