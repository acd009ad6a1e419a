package kata.app.grading.mutants;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.engine.code.CodeFile;
import kata.engine.code.CodeLine;
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import kata.engine.run.Program;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/**
 * PIT's default mutants of one program. PIT's own runner is of no use here: it swaps classes inside the JVM of the
 * tests, and the program is never there.
 */
public final class Mutants {
    private static final Set<String> GENERATED =
            Set.of("toString", "hashCode", "equals", "values", "valueOf", "$values");
    private static final Pattern REPLACED_RETURN = Pattern.compile("return (?:value )?with (\\S+) for");

    private final Program.Java program;
    private final Mutater mutater;

    public Mutants(Program.Java program) {
        this.program = program;
        ClassByteArraySource others = new ClassloaderByteArraySource(Mutants.class.getClassLoader());
        ClassByteArraySource source =
                name -> Files.exists(fileOf(name)) ? Optional.of(Folders.read(fileOf(name))) : others.getBytes(name);
        this.mutater =
                new GregorMutater(source, method -> !GENERATED.contains(method.getName()), Mutator.newDefaults());
    }

    /** In the order of the sources. */
    public List<Mutant> all() {
        return Folders.filesEnding(program.classes(), ".class").stream()
                .map(file -> Folders.relative(program.classes(), file).replaceFirst("\\.class$", ""))
                .flatMap(name -> mutater.findMutations(ClassName.fromString(name)).stream())
                .filter(details -> !isCompilersOwn(details) && !changesNothing(details))
                .collect(groupingBy(
                        details -> List.of(
                                lineOf(details),
                                details.getDescription(),
                                details.getDescription().endsWith("::close") ? 0 : details.getFirstIndex()),
                        LinkedHashMap::new,
                        toList()))
                .values()
                .stream()
                .map(copies -> new Mutant(
                        lineOf(copies.get(0)), Mutant.inPlainWords(copies.get(0).getDescription()), copies))
                .sorted(Comparator.comparing((Mutant mutant) -> mutant.line().file())
                        .thenComparing(mutant -> mutant.line().number()))
                .toList();
    }

    /** Asks the test while the program's class files hold the mutant. */
    public boolean isCaught(Mutant mutant, BooleanSupplier fails) {
        return mutant.copies().stream().anyMatch(copy -> {
            Path file = fileOf(copy.getClassName().asInternalName());
            byte[] original = Folders.read(file);
            Folders.write(file, mutater.getMutation(copy.getId()).getBytes());
            try {
                return fails.getAsBoolean();
            } finally {
                Folders.write(file, original);
            }
        });
    }

    /** PIT's own runner drops a record's accessors, and the null checks and handlers behind try-with-resources. */
    private boolean isCompilersOwn(MutationDetails mutant) {
        String line = lineOf(mutant).text();
        String change = mutant.getDescription();
        return change.contains("addSuppressed")
                || (line.matches("(\\w+ )*record .*") && change.contains("return"))
                || (line.matches("try \\([^?]*|}( catch .*| finally .*)?") && change.startsWith("negated conditional"));
    }

    /** PIT's own runner drops these too: "return 0" replaced by "return 0". */
    private boolean changesNothing(MutationDetails mutant) {
        Matcher replaced = REPLACED_RETURN.matcher(mutant.getDescription());
        String line = lineOf(mutant).text();
        return replaced.find()
                && (line.startsWith("return " + replaced.group(1) + ";")
                        || (mutant.getMethod().startsWith("lambda$")
                                && line.matches(".*-> " + Pattern.quote(replaced.group(1)) + "[;,)].*")));
    }

    private CodeLine lineOf(MutationDetails mutant) {
        return program.code()
                .file(CodeFile.keyOf(mutant.getClassName().asInternalName(), mutant.getFilename()))
                .flatMap(file -> file.line(mutant.getLineNumber()))
                .orElseGet(() -> new CodeLine(Printable.line(mutant.getFilename()), mutant.getLineNumber(), ""));
    }

    private Path fileOf(String className) {
        return program.classes().resolve(className.replace('.', '/') + ".class");
    }
}
