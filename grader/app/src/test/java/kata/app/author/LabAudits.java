package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.run.Program;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import org.junit.jupiter.api.DynamicTest;

/** A test for each chosen lab: kata check finds it sound, and its known mistakes keep their failure screens. */
final class LabAudits {
    static final Course COURSE = Course.read(Checkout.ROOT);
    private static final Path SCREENS = Checkout.ROOT.resolve("grader/app/src/test/resources/screens");

    private static final boolean RECORDS = "record".equals(System.getProperty("screens"));
    private static final int STRIDE = RECORDS ? 1 : Checkout.STRIDE;

    private LabAudits() {}

    static Stream<DynamicTest> of(Predicate<String> chosen) {
        return COURSE.labIds().stream().filter(chosen).map(lab -> dynamicTest(lab, () -> audit(lab)));
    }

    private static void audit(String lab) {
        List<Proof> proofs = new ArrayList<>();
        // The tests of the module 'solutions' give the references their properties and heavy cases every day.
        Map<SeededBug, CheckResult> caught = LabAudit.run(
                COURSE,
                lab,
                Checkout.EXHAUSTIVE
                        ? LabAudit.Effort.FULL
                        : new LabAudit.Effort(1, false, LabAudits::isLightCase, STRIDE),
                proofs::add);
        assertThat(proofs)
                .filteredOn(proof -> proof.verdict() == Proof.Finding.FAILS)
                .map(proof -> proof.render(Style.PLAIN))
                .isEmpty();
        assertKeepsScreens(lab, caught);
        if (Checkout.EXHAUSTIVE) {
            assertBugsScoreAlikeInBothRunners(COURSE.lab(lab));
        }
        Checkout.requireThat(
                proofs.stream().noneMatch(proof -> proof.detail().contains("not installed")),
                "GNU's or BusyBox's " + lab + " is not installed");
    }

    private static boolean isLightCase(Check check) {
        return check instanceof Check.Golden data
                ? !data.golden().call().isHeavy()
                : check.kind() == Check.CheckKind.GOLDEN;
    }

    /** With -Dscreens=record, the files are written anew; read the difference before you commit it. */
    private static void assertKeepsScreens(String lab, Map<SeededBug, CheckResult> caught) {
        List<String> screens = caught.entrySet().stream()
                .filter(bug -> !bug.getKey().cause().isEmpty())
                .map(bug -> "# " + bug.getKey().name() + ": " + bug.getKey().mistake() + "\n\n"
                        + new ResultScreens(Style.PLAIN).check(bug.getValue(), "") + "\n")
                .map(screen -> screen.replaceAll("\\[\\d{4}-\\d\\d-\\d\\d [\\d:]{8}]", "[yyyy-MM-dd HH:mm:ss]"))
                .toList();
        Path golden = SCREENS.resolve(lab + ".txt");
        if (RECORDS) {
            Folders.write(golden, String.join("\n", screens));
        }
        String kept = withoutLineNumbers(SavedText.read(golden));
        if (STRIDE == 1) {
            assertThat(withoutLineNumbers(String.join("\n", screens))).isEqualTo(kept);
        }
        assertThat(screens)
                .anyMatch(screen -> screen.contains("Likely cause"))
                .allSatisfy(screen -> assertThat(kept + "\n#").contains(withoutLineNumbers(screen) + "\n#"));
    }

    private static String withoutLineNumbers(String screens) {
        return screens.replaceAll("\\.java, line \\d+", ".java");
    }

    private static void assertBugsScoreAlikeInBothRunners(Lab lab) {
        Reference reference = Reference.require(COURSE, lab);
        Checks checks = Checks.load(lab);
        try (LabCompiler compiler = new LabCompiler(reference.sources());
                RunnerAgreement agreement = new RunnerAgreement(checks)) {
            Program.Java program = (Program.Java) compiler.build(lab).require("The reference");
            reference.bugs().forEach(bug -> agreement.assertOfBug(program, bug));
            System.out.println(
                    lab.id() + ": " + reference.bugs().size() + " seeded bugs score alike in both runners, with "
                            + agreement.processes() + " runs as a process.");
        }
    }
}
