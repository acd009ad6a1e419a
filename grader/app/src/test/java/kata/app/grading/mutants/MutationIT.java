package kata.app.grading.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kata.app.Checkout;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.judge.Checks;
import kata.engine.run.Program;
import kata.engine.run.warm.ReusableWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Lists the mutants of the references that the labs' checks let pass. */
@EnabledIfSystemProperty(
        named = "mutate",
        matches = ".*",
        disabledReason = "it takes half an hour: -Dmutate=all, or -Dmutate=head,cp")
class MutationIT {
    private final Course course = Course.read(Checkout.ROOT);

    @Test
    void theChecksKillNearlyAllMutants() {
        String chosen = System.getProperty("mutate");
        Map<String, Double> shares = new LinkedHashMap<>();
        int killed = 0;
        int total = 0;
        for (String id : chosen.equals("all") ? course.labIds() : List.of(chosen.split(","))) {
            Reference reference = Reference.require(course, course.lab(id));
            try (LabCompiler compiler = new LabCompiler(reference.sources());
                    ReusableWorker worker = new ReusableWorker()) {
                Program.Java program =
                        (Program.Java) compiler.build(reference.lab()).require("The reference");
                Checks checks = reference.extend(Checks.load(reference.lab()));
                MutantJudge judge = new MutantJudge(
                        checks,
                        checks.all().stream()
                                .sorted(Comparator.comparing(check -> !MutantJudge.isQuick(check)))
                                .toList());
                assertThat(judge.fails(worker.open(program)))
                        .as("the reference of %s itself fails", id)
                        .isFalse();
                Mutants mutants = new Mutants(program);
                List<Mutant> all = mutants.all();
                List<Mutant> survivors = all.stream()
                        .filter(mutant -> !mutants.isCaught(mutant, () -> judge.fails(worker.open(program))))
                        .toList();
                System.out.println(id + ": killed " + (all.size() - survivors.size()) + " of " + all.size());
                survivors.forEach(survivor -> System.out.println("  " + survivor));
                shares.put(id, 1 - (double) survivors.size() / all.size());
                killed += all.size() - survivors.size();
                total += all.size();
            }
        }
        System.out.println("all: killed " + killed + " of " + total);
        assertThat(shares).allSatisfy((id, share) -> assertThat(share).as(id).isGreaterThanOrEqualTo(0.92));
        assertThat((double) killed / total).isGreaterThanOrEqualTo(chosen.equals("all") ? 0.95 : 0.92);
    }
}
