package kata.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports run one way. */
class ArchitectureIT {
    /** From the bottom up: a package may import only those before it. */
    private static final List<String> ORDER = List.of(
            "harness.data",
            "engine.io",
            "engine.worker",
            "engine.rewrite",
            "engine.run",
            "engine.expect",
            "engine.course",
            "engine.build",
            "engine.judge",
            "engine.show",
            "engine.maven",
            "harness",
            "app.console",
            "app.author",
            "app.owntests",
            "app.grade",
            "app.report",
            "app.intake",
            "app.gradebook",
            "app.overview",
            "app.classroom",
            "app.platform",
            "app.publish",
            "app.learn",
            "app.watch",
            "app.cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("kata.harness", "kata.engine", "kata.app");

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().substring("kata.".length()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void noPackageImportsOneAboveIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("kata." + ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.stream()
                            .skip(i + 1L)
                            .map(name -> "kata." + name)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void theWorkerNeedsNothingButTheJdk() {
        noClasses()
                .that()
                .resideInAPackage("kata.engine.worker")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("kata.engine.worker", "java..", "org.jspecify..")
                .check(CLASSES);
    }
}
