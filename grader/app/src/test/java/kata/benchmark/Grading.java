package kata.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.classroom.SampleLedgers;
import kata.app.grading.reference.Reference;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** How long an instructor waits. */
record Grading(Bench bench) {
    private static final int MAVEN_SAMPLE = 10;

    void runners() throws IOException, InterruptedException {
        Bench.faster(
                "`kata grade solutions`",
                bench.median(bench.kata("grade", "solutions"), "600 of 600"),
                "`--runner process`",
                bench.time(bench.kata("grade", "solutions", "--runner", "process"), "600 of 600")
                        .seconds(),
                "15");
    }

    void failures() throws IOException, InterruptedException {
        double correct = bench.median(bench.kata("grade", "solutions"), "600 of 600");
        Bench.slower(
                "six labs that fail everything",
                gradeAll("System.out.println(\"wrong\");"),
                "six correct ones",
                correct,
                "at most 2");
        Bench.slower("six labs that loop for ever", gradeAll("while (true) {}"), "the same", correct, "at most 4");
    }

    private double gradeAll(String main) throws IOException, InterruptedException {
        Course course = Course.read(bench.clone);
        Path submission = bench.folder.resolve("failing");
        course.counted().stream()
                .map(course::lab)
                .map(Lab::mainClass)
                .forEach(name -> Folders.write(
                        submission.resolve(name + ".java"),
                        "class " + name + " { public static void main(String[] args) { " + main + " } }"));
        return bench.time(bench.kata("grade", submission.toString()), "Total: 0 of 600")
                .seconds();
    }

    void againstMaven() throws IOException, InterruptedException {
        List<List<SourceFile>> work = headsOfMixedQuality();
        bench.writeHead(work.get(0));
        bench.time(Bench.mavenTest(), "head");
        double maven = 0;
        for (int i = 0; i < MAVEN_SAMPLE; i++) {
            bench.writeHead(work.get(i * work.size() / MAVEN_SAMPLE));
            maven += bench.time(Bench.mavenTest(), "Next: ").seconds();
        }
        Bench.faster(
                "`kata class`, 100 submissions of head, sandbox on",
                gradeClass("head", work, 100).seconds(),
                "Maven for each, from a sample of 10",
                maven * 100 / MAVEN_SAMPLE,
                "7");
    }

    void sixLabsAgainstMaven() throws IOException, InterruptedException {
        List<String> labs = Course.read(bench.clone).counted();
        labs.forEach(lab -> bench.write(lab, bench.reference(lab)));
        double maven = bench.median(List.of("mvn", "-B", "test"), "BUILD SUCCESS");
        labs.forEach(bench::reset);
        List<SourceFile> all =
                labs.stream().flatMap(lab -> bench.reference(lab).stream()).toList();
        Bench.faster(
                "`kata class`, 20 right submissions of six labs, sandbox on",
                gradeClass(labs, List.of(all), 20, "lowest 100%").seconds(),
                "`mvn test` for each",
                maven * 20,
                "5");
    }

    void threads() throws IOException, InterruptedException {
        double plain = gradeHeadInside("work.run();");
        String pool = "java.util.concurrent.Executors.newFixedThreadPool(2)";
        List<Map.Entry<String, String>> forms = List.of(
                Map.entry("a thread", "Thread thread = new Thread(work); thread.start(); thread.join();"),
                Map.entry(
                        "a parallel stream",
                        "if (java.util.stream.IntStream.range(0, 100).parallel().sum() > 0) { work.run(); }"),
                Map.entry("an executor", pool + ".submit(work).get();"));
        for (Map.Entry<String, String> form : forms) {
            Bench.slower(
                    "a right head with " + form.getKey(),
                    gradeHeadInside(form.getValue()),
                    "the same without",
                    plain,
                    "at most 2");
        }
    }

    /** Grades the reference, whose main is called by code that has it as {@code work}. */
    private double gradeHeadInside(String code) throws IOException, InterruptedException {
        Path submission = bench.folder.resolve("threads");
        String main = "public static void main(String[] args) {";
        String wrapped = "public static void main(String[] args) throws Exception { Runnable work = () -> head(args); "
                + code + " } static void head(String[] args) {";
        bench.reference("head")
                .forEach(file -> Folders.write(
                        submission.resolve(file.path()), file.text().replace(main, wrapped)));
        return bench.median(bench.kata("grade", submission.toString(), "--lab", "head"), "100 of 100");
    }

    void scale() throws IOException, InterruptedException {
        List<List<SourceFile>> work = variantsOf("hello");
        Bench.Timing hundred = gradeClass("hello", work, 100);
        Bench.Timing thousand = gradeClass("hello", work, 1000);
        Bench.slower(
                "`kata class`, 1,000 submissions of hello",
                thousand.seconds(),
                "100 of them",
                hundred.seconds(),
                "at most 11");
        Bench.row(
                "its peak memory, all processes",
                (thousand.peakBytes() >> 20) + " MB",
                "the same",
                (hundred.peakBytes() >> 20) + " MB",
                String.format(Locale.ROOT, "%.2f times", (double) thousand.peakBytes() / hundred.peakBytes()),
                "at most 1.5, and 1.5 GB");
    }

    void term() throws IOException, InterruptedException {
        Bench.slower(
                "`kata term`, 1,000 students and ten assignments",
                joinTerm(1000),
                "100 of them",
                joinTerm(100),
                "at most 11, and seconds");
    }

    private double joinTerm(int students) throws IOException, InterruptedException {
        Path folder = bench.folder.resolve("term" + students);
        List<String> names = IntStream.range(0, students)
                .mapToObj(student -> "Sample Student" + student)
                .toList();
        List<Double> shares = IntStream.range(0, students)
                .mapToObj(student -> student % 101 / 100.0)
                .toList();
        Folders.write(
                folder.resolve("roster.csv"),
                IntStream.range(0, students)
                        .mapToObj(student -> names.get(student) + ",s" + student + "@example.edu\n")
                        .collect(joining("", "name,email\n", "")));
        Stream<String> parts = IntStream.range(0, 10)
                .mapToObj(part -> SampleLedgers.write(folder.resolve("hw" + part), "Homework " + part, names, shares)
                        .toString());
        return bench.median(
                bench.kata(Stream.concat(
                                Stream.of("term", "--roster", folder + "/roster.csv", "--out", folder + "/out"), parts)
                        .toArray(String[]::new)),
                students + " students in 10 assignments");
    }

    /** The reference, its seeded bugs, and the example class's attempts. */
    private List<List<SourceFile>> headsOfMixedQuality() {
        List<List<SourceFile>> attempts = Sources.read(bench.clone.resolve("docs/examples/class")).files().stream()
                .filter(file -> file.stem().equals("Head"))
                .map(file -> List.of(new SourceFile("Head.java", file.text())))
                .toList();
        return Stream.of(variantsOf("head"), attempts, attempts, attempts)
                .flatMap(List::stream)
                .toList();
    }

    private List<List<SourceFile>> variantsOf(String lab) {
        Course course = Course.read(bench.clone);
        Stream<List<SourceFile>> bugs = Reference.require(course, course.lab(lab)).bugs().stream()
                .map(bug -> bug.sources().files().stream()
                        .map(file -> new SourceFile(file.stem() + ".java", file.text()))
                        .toList());
        return Stream.concat(Stream.of(bench.reference(lab)), bugs).toList();
    }

    private Bench.Timing gradeClass(String lab, List<List<SourceFile>> work, int students)
            throws IOException, InterruptedException {
        return gradeClass(List.of(lab), work, students, "Graded " + students + ",");
    }

    private Bench.Timing gradeClass(List<String> labs, List<List<SourceFile>> work, int students, String expected)
            throws IOException, InterruptedException {
        Path folder = bench.folder.resolve(String.join("-", labs) + students);
        for (int student = 0; student < students; student++) {
            for (SourceFile file : work.get(student % work.size())) {
                // Each is distinct, in its classes too.
                Folders.write(
                        folder.resolve("s" + student).resolve(file.path()),
                        file.text() + "class " + file.stem() + "Of" + student + " {}\n");
            }
        }
        return bench.time(
                bench.kata(Stream.concat(
                                Stream.of(
                                        "class",
                                        folder.toString(),
                                        "--jobs",
                                        "2",
                                        "--sandbox",
                                        "require",
                                        "--out",
                                        folder + "-out"),
                                labs.stream().map(lab -> "--lab=" + lab))
                        .toArray(String[]::new)),
                expected,
                true);
    }
}
