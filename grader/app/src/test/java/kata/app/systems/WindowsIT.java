package kata.app.systems;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import kata.app.Checkout;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(
        named = "exhaustive",
        matches = ".*",
        disabledReason = "it grades every lab four times under Wine")
class WindowsIT {
    private static final Course COURSE = Course.read(Checkout.ROOT);

    @Test
    void mvnTestIsGreenAndThenFailsAsOnLinux() throws IOException {
        try (Wine windows = new Wine()) {
            Path clone = Checkout.throughGit(
                    Checkout.cloneTo(windows.folder.resolve("origin")),
                    windows.folder.resolve("clone"),
                    "-c",
                    "core.autocrlf=true");
            Checkout.Result fresh = windows.maven(clone, "test");
            assertThat(fresh.status()).as(fresh.output()).isZero();
            assertThat(fresh.output()).contains("not started: open exercises/textool/README.md");

            Folders.write(clone.resolve("exercises/head/src/head/Head.java"), Checkout.attempt("head-by-lines"));
            String onWindows = standing(windows.maven(clone, "test"));
            assertThat(onWindows)
                    .contains("You are at head, stage ")
                    .isEqualTo(standing(
                            Checkout.run(clone, List.of(Checkout.require("mvn").toString(), "-B", "test"))));
        }
    }

    private static String standing(Checkout.Result result) {
        assertThat(result.status()).as(result.output()).isEqualTo(1);
        String plain = result.output().replaceAll("\u001b\\[[0-9;]*m", "");
        return plain.substring(plain.lastIndexOf("\nhello ")).strip();
    }

    @Test
    void theReferencesEarnAllThatIsOnOfferTwiceRunning() throws IOException {
        try (Wine windows = new Wine()) {
            Checkout.copy(COURSE.solutions(), windows.folder.resolve("solutions"));
            Report first = windows.grade("solutions", "--all");
            System.out.println("On offer under Wine: " + first.max() + "; skipped: "
                    + first.skipReasons().stream().collect(groupingBy(reason -> reason, TreeMap::new, counting())));
            assertThat(Wine.failures(first)).isEmpty();
            assertThat(first.labs())
                    .hasSameSizeAs(COURSE.labIds())
                    .allMatch(lab -> lab.score() == lab.max() && lab.max() >= 40);
            assertThat(windows.grade("solutions", "--all").labs()).isEqualTo(first.labs());
        }
    }

    @Test
    void aSeededBugOfEachLabLosesPoints() throws IOException {
        try (Wine windows = new Wine()) {
            for (String id : COURSE.labIds()) {
                Lab lab = COURSE.lab(id);
                SeededBug bug = Reference.require(COURSE, lab).bugs().stream()
                        .min(Comparator.comparingInt(each -> lab.stageIds().indexOf(each.stage())))
                        .orElseThrow();
                bug.sources()
                        .files()
                        .forEach(file -> Folders.write(
                                windows.folder.resolve("bugs/" + id + "/" + file.stem() + ".java"), file.text()));
            }
            assertThat(windows.grade("bugs", "--all").labs())
                    .hasSameSizeAs(COURSE.labIds())
                    .allSatisfy(lab -> {
                        assertThat(lab.status()).isEqualTo(LabResult.LabStatus.GRADED);
                        assertThat(lab.score()).as(lab.id()).isLessThan(lab.max());
                    });
        }
    }

    @Test
    void plainProgramsFailNothingThatTheyPassOnLinux() throws IOException {
        try (Wine windows = new Wine()) {
            Checkout.copy(Checkout.PLAIN_SOLUTIONS, windows.folder.resolve("plain"));
            Path out = windows.folder.resolve("linux");
            assertThat(Checkout.kataHere(
                                    "grade",
                                    Checkout.PLAIN_SOLUTIONS,
                                    "--all",
                                    "--sandbox",
                                    "off",
                                    "--fail-under",
                                    100,
                                    "--out",
                                    out)
                            .status())
                    .isZero();
            Set<String> onLinux = Json.read(out.resolve("report.json"), Report.class).labs().stream()
                    .flatMap(lab -> lab.stages().stream()
                            .flatMap(stage -> stage.checks().stream())
                            .filter(CheckResult::passed)
                            .map(check -> lab.id() + " " + check.id()))
                    .collect(toSet());
            Report report = windows.grade("plain", "--all");
            assertThat(Wine.failures(report))
                    .filteredOn(failure ->
                            onLinux.contains(failure.lines().findFirst().orElseThrow()))
                    .isEmpty();
            assertThat(report.score()).isEqualTo(report.max());
        }
    }
}
