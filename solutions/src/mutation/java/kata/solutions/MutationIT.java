package kata.solutions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.judge.Workspace;
import org.junit.jupiter.api.Test;
import org.pitest.mutationtest.engine.MutationDetails;

/** Run by {@code mvn verify -Pmutation}. It lists the mutants that survive; {@code -Dmutate=a,b} chooses labs. */
class MutationIT {
    @Test
    void theChecksKillNineMutantsInTen() {
        Course course = Workspace.around(List.of(Path.of(""))).course();
        int killed = 0;
        int total = 0;
        for (String lab :
                System.getProperty("mutate", String.join(",", course.labIds())).split(",")) {
            LabReference reference = LabReference.of(course, lab);
            try (LabCompiler compiler = new LabCompiler(reference.sources())) {
                Mutants mutants = new Mutants(reference.checks(), reference.sources(), reference.program(compiler));
                Map<String, List<MutationDetails>> all = mutants.all();
                List<String> survivors = all.entrySet().stream()
                        .filter(mutant -> !mutants.isKilled(mutant.getValue()))
                        .map(mutant -> mutant.getKey() + "\n      "
                                + mutants.lineOf(mutant.getValue().get(0)))
                        .toList();
                System.out.println(lab + ": killed " + (all.size() - survivors.size()) + " of " + all.size());
                survivors.forEach(survivor -> System.out.println("  " + survivor));
                killed += all.size() - survivors.size();
                total += all.size();
            }
        }
        System.out.println("all: killed " + killed + " of " + total);
        assertThat((double) killed / total).isGreaterThanOrEqualTo(0.9);
    }
}
