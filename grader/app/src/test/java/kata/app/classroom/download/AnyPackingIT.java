package kata.app.classroom.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.RosterMatch;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.grading.Submission;
import kata.app.intake.Downloads;
import kata.engine.build.LabCompiler;
import kata.engine.build.SourceChoice;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.ChoiceJudge;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * However right work is packed, its own row gets the full grade or a flag. No program runs: it passes if each of its
 * files is the owner's right one. -Dpackings=N tries more.
 */
class AnyPackingIT {
    private static final List<String> NAMES = List.of("Ana Roe", "Bo Tern", "Cy Vole", "Zo\u00eb Wren");

    @TempDir
    Path folder;

    @Test
    void givesTheFullGradeInTheRightRowOrAFlag() throws IOException {
        SampleCourse course = new SampleCourse(folder.resolve("course"));
        List<Downloads.Layout> layouts = List.of(Downloads.Layout.values());
        Map<String, Integer> counts = new TreeMap<>();
        for (int seed = 0; seed < Integer.getInteger("packings", 84) / NAMES.size(); seed++) {
            Random dice = new Random(seed * 7919L);
            Downloads.Layout layout = layouts.get(seed % layouts.size());
            Map<String, Map<String, byte[]>> work = new TreeMap<>();
            NAMES.forEach(name -> work.put(name, new RandomPacking(dice, name).files()));
            Roster roster = roster("id,login,name\n"
                    + NAMES.stream()
                            .map(name -> "%1$d,s_%1$d,%2$s\n".formatted(Downloads.numberOf(name, work), name))
                            .collect(joining()));
            try (Download download =
                    Download.open(Downloads.write(layout, work, folder.resolve("class")), roster.ids())) {
                RosterMatch match = roster.match(download.students());
                assertThat(download.students())
                        .map(student ->
                                match.aliasesOf(student).stream().findFirst().orElse(""))
                        .as("seed %d", seed)
                        .containsExactlyInAnyOrderElementsOf(NAMES);
                for (Student student : download.students()) {
                    String outcome = course.outcomeOf(
                            download.read(student), match.aliasesOf(student).get(0));
                    assertThat(outcome).as("seed %d, %s", seed, student.id()).isNotEqualTo("less, not flagged");
                    counts.merge(outcome, 1, Integer::sum);
                }
            }
            Folders.delete(folder.resolve("class"));
        }
        System.out.println("Packings: " + counts);
        assertThat(counts).containsKeys("full, not flagged", "full, flagged");
    }

    private static final class SampleCourse {
        private final Checks checks;

        SampleCourse(Path folder) {
            Folders.write(folder.resolve("course.toml"), "title = 't'\nlabs = ['hello']");
            Folders.write(
                    folder.resolve("hello/lab.toml"),
                    "title = 't'\nmain = 'Hello'\n[[stage]]\nid = 'all'\ntitle = 't'\npoints = 100\nhints = ['a', 'b', 'c']");
            Folders.write(folder.resolve("hello/cases/all.toml"), "[[case]]\nname = 'is right'");
            checks = Checks.load(Course.read(folder).lab("hello"));
        }

        String outcomeOf(Submission submission, String owner) {
            ChoiceJudge judge = new ChoiceJudge(
                    checks,
                    program -> call -> new Outcome(
                            Outcome.Ending.EXITED,
                            isRight((Program.Java) program, owner) ? 0 : 1,
                            Text.EMPTY,
                            Text.EMPTY,
                            Tree.EMPTY),
                    1,
                    Judge::everyStage);
            try (LabCompiler compiler = new LabCompiler(submission.sources())) {
                SourceChoice choice = compiler.choice(checks.lab());
                LabResult best = judge.best(choice).result();
                Report report =
                        Report.of(submission, 1, "none", List.of(best.doubted(judge.betterPassedOver(choice, best))));
                return (best.done() ? "full" : "less") + (report.doubts().isEmpty() ? ", not flagged" : ", flagged");
            }
        }

        private static boolean isRight(Program.Java program, String owner) {
            String mark = RandomPacking.markOf(owner).replace("\"", "");
            return Folders.filesEnding(program.classes(), ".class").stream()
                    .allMatch(file -> new String(Folders.read(file), UTF_8).contains(mark));
        }
    }
}
