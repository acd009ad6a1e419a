package kata.app.term;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kata.app.Checkout;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;

/** A course of three one-word labs, and Moodle's downloads and worksheets for it. All its people are made up. */
final class MadeUpTerm {
    static final List<String> LABS = List.of("one", "two", "three");

    private static final DateTimeFormatter MOODLE_TIME =
            DateTimeFormatter.ofPattern("EEEE, d MMMM yyyy, h:mm a", Locale.ENGLISH);
    private static final String ASSIGNMENTS = """
        title = "A made-up course"
        labs = ["one", "two", "three"]

        [late]
        percent_per_day = 10
        grace_minutes = 15
        grace_days = 2

        [assignments.hw3]
        title = "Homework 3"
        labs = ["three"]
        due = 2030-03-01T12:00:00Z
        weight = 2

        [assignments.hw1]
        title = "Homework 1"
        labs = ["one"]
        due = 2030-01-01T12:00:00Z

        [assignments.hw2]
        title = "Homework 2"
        labs = ["two"]
        due = 2030-02-01T12:00:00Z
        extensions = { "eve@example.edu" = 2030-02-05T12:00:00Z }
        """;

    /**
     * A row of term.csv.
     *
     * @param work for each assignment "POINTS", "POINTS+MINUTES LATE", "team", "none" for no hand-in, or "-" for not enrolled
     */
    record Enrolled(String email, String name, List<String> work, List<String> expected) {}

    final Path folder;
    final Path course;
    final List<Enrolled> people;

    MadeUpTerm(Path folder) {
        this.folder = folder;
        this.course = folder.resolve("course");
        this.people = SavedText.read(Checkout.ROOT.resolve("grader/app/src/test/resources/term.csv"))
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .map(cells -> new Enrolled(cells.get(0), cells.get(1), cells.subList(2, 5), cells.subList(5, 10)))
                .toList();
        Folders.write(course.resolve("course.toml"), ASSIGNMENTS);
        for (int index = 0; index < LABS.size(); index++) {
            writeLab(LABS.get(index));
            writeDownload(index);
        }
    }

    private static String mainOf(String lab) {
        return lab.substring(0, 1).toUpperCase(Locale.ROOT) + lab.substring(1);
    }

    private void writeLab(String lab) {
        String stage = "[[stage]]\nid = '%s'\ntitle = 'Say %1$s'\npoints = %d\nhints = ['a', 'b', 'c']\n";
        Folders.write(
                course.resolve(lab + "/lab.toml"),
                "title = 'a word'\nmain = '" + mainOf(lab) + "'\n" + stage.formatted("a", 60)
                        + stage.formatted("b", 40));
        Folders.write(
                course.resolve(lab + "/.skeleton/" + mainOf(lab) + ".java"),
                "class " + mainOf(lab) + " { /* given */ }");
        List.of("a", "b")
                .forEach(word -> Folders.write(
                        course.resolve(lab + "/cases/" + word + ".toml"),
                        "[[case]]\nname = 'says %s'\nargs = ['%1$s']\nstdout = '%1$s'\n".formatted(word)));
    }

    /** The participants' numbers turn over from one assignment to the next, and the team has a stranger's. */
    int numberOf(Enrolled person, int assignment) {
        return 100 + (people.indexOf(person) + 7 * assignment) % people.size();
    }

    private void writeDownload(int index) {
        StringBuilder sheet = new StringBuilder(
                "Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\n");
        for (Enrolled person : people) {
            String[] work = person.work().get(index).split("\\+");
            boolean team = work[0].equals("team");
            boolean handedIn = team || work[0].matches("\\d+");
            if (handedIn) {
                Folders.write(
                        download(index)
                                .resolve((team
                                                ? "Team Red_" + numberOf(people.get(0), index)
                                                : person.name() + "_" + numberOf(person, index))
                                        + "_assignsubmission_file/" + mainOf(LABS.get(index)) + ".java"),
                        program(LABS.get(index), team ? "100" : work[0], team ? "Team Red" : person.email()));
            }
            LocalDateTime time = LocalDateTime.of(2030, index + 1, 1, 12, 0)
                    .plusMinutes(work.length > 1 ? Integer.parseInt(work[1]) : -60);
            if (!work[0].equals("-")) {
                sheet.append("Participant %d,%s,%s,Submitted,%s,,100.00,Yes,\"%s\",-,%s\n"
                        .formatted(
                                numberOf(person, index),
                                person.name(),
                                person.email(),
                                team ? "Team Red" : "",
                                handedIn ? MOODLE_TIME.format(time) : "-",
                                person.equals(people.get(0)) ? "<p>See me.</p>" : ""));
            }
        }
        Folders.write(worksheet(index), sheet.toString());
    }

    private static String program(String lab, String points, String author) {
        String said = Map.of("100", "args[0]", "60", "\"a\"", "0", "args[1]").get(points);
        return "// by " + author + "\nclass " + mainOf(lab)
                + " {\n    public static void main(String[] args) {\n        System.out.print(" + said
                + ");\n    }\n}\n";
    }

    Path download(int index) {
        return folder.resolve("download" + index);
    }

    Path worksheet(int index) {
        return folder.resolve("worksheet" + index + ".csv");
    }

    Path results(int index) {
        return folder.resolve("results/hw" + (index + 1));
    }
}
