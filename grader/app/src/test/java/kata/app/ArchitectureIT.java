package kata.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.lms.LearningPlatform;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.run.warm.worker.Worker;
import org.junit.jupiter.api.Test;

/** The layout that docs/architecture.md describes. */
class ArchitectureIT {
    private static final String EACH_PLATFORM = "app.lms.*";
    private static final int MOST_CLASSES = 15;

    /** From the bottom up: a package may import only those before it. */
    private static final List<String> ORDER = List.of(
            "harness.data",
            "engine.os",
            "engine.io",
            "engine.code",
            "engine.run",
            "engine.run.sandbox",
            "engine.run.scratch",
            "engine.run.trace",
            "engine.run.process",
            "engine.run.warm.worker",
            "engine.run.warm.rewrite",
            "engine.run.warm",
            "engine.explain",
            "engine.explain.compiler",
            "engine.expect",
            "engine.course",
            "engine.sources",
            "engine.build.newer",
            "engine.build",
            "engine.judge",
            "engine.show",
            "engine.maven",
            "harness",
            "app.console",
            "app.files",
            "app.grading.reference",
            "app.grading.mutants",
            "app.grading.owntests",
            "app.grading",
            "app.report",
            "app.sheet",
            "app.intake.archive",
            "app.intake",
            "app.lms",
            "app.classroom.download",
            "app.classroom.gradebook",
            "app.classroom.overview",
            "app.classroom",
            "app.term",
            "app.hosted",
            EACH_PLATFORM,
            "app.learner",
            "app.learner.watch",
            "app.author",
            "app.author.handout",
            "app.cli.options",
            "app.cli.learner",
            "app.cli.instructor",
            "app.cli.author",
            "app.cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("kata.harness", "kata.engine", "kata.app");

    private static String placeOf(JavaClass type) {
        return type.getPackageName().substring("kata.".length()).replaceFirst("^app\\.lms\\.\\w+$", EACH_PLATFORM);
    }

    private static Stream<JavaClass> namedClasses() {
        return CLASSES.stream()
                .filter(type ->
                        !type.isAnonymousClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void everyPackageHasItsPlaceAndSaysWhatItIsFor() {
        assertThat(CLASSES.stream().map(ArchitectureIT::placeOf).distinct()).containsExactlyInAnyOrderElementsOf(ORDER);
        assertThat(sources().stream().map(Path::getParent).distinct())
                .allSatisfy(folder ->
                        assertThat(folder.resolve("package-info.java")).exists());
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
    void onlyCommandsImportAPlatformOrTheAuthorsTools() {
        CLASSES.stream()
                .filter(type -> placeOf(type).matches("app\\.(lms\\.\\*|author)"))
                .map(type -> type.getPackageName() + "..")
                .distinct()
                .forEach(inner -> noClasses()
                        .that()
                        .resideOutsideOfPackages(inner, "kata.app.cli..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(inner)
                        .check(CLASSES));
    }

    @Test
    void everyPlatformIsRegistered() {
        assertThat(LearningPlatform.ALL)
                .map(platform -> platform.getClass().getName())
                .containsExactlyInAnyOrderElementsOf(namedClasses()
                        .filter(type -> type.isAssignableTo(LearningPlatform.class) && !type.isInterface())
                        .map(JavaClass::getName)
                        .toList());
    }

    @Test
    void theWorkerNeedsNothingButTheJdk() {
        String worker = Worker.class.getPackageName();
        noClasses()
                .that()
                .resideInAPackage(worker)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(worker, "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void onlyOnePackageAsksWhichSystemThisIs() {
        Pattern asking = Pattern.compile(
                "\"os\\.(name|version)\"|separatorChar\\s*[!=]=|supportedFileAttributeViews|(Path\\.of|Stream)\\(\"/proc");
        assertThat(sources().stream()
                        .filter(file -> asking.matcher(SavedText.read(file)).find()))
                .isNotEmpty()
                .allMatch(file -> file.getParent().endsWith("kata/engine/os"));
    }

    @Test
    void noPackageIsCrowded() {
        assertThat(namedClasses().filter(JavaClass::isTopLevelClass).collect(groupingBy(JavaClass::getPackageName)))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).hasSizeLessThanOrEqualTo(MOST_CLASSES));
    }

    @Test
    void noClassNameStandsTwice() {
        assertThat(namedClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static List<Path> sources() {
        return Stream.of("harness", "app")
                .flatMap(module ->
                        Folders.filesEnding(Checkout.ROOT.resolve("grader/" + module + "/src/main/java"), ".java")
                                .stream())
                .toList();
    }
}
