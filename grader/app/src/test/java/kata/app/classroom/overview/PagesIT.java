package kata.app.classroom.overview;

import static kata.app.classroom.overview.ClassPageTest.grade;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kata.app.Checkout;
import kata.app.classroom.SampleLedgers;
import kata.app.grading.Report;
import kata.app.report.ReportFiles;
import kata.app.report.SampleReports;
import kata.app.report.StudentExtras;
import kata.app.term.Term;
import kata.engine.io.Folders;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.sources.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages as they are written, in a frame of a page that works their controls and notes what it sees. */
class PagesIT {
    private static final String DRIVER = """
            <!DOCTYPE html><meta charset="utf-8"><pre></pre>
            <script>
            function drive(page) {
              const note = (name, value) => document.querySelector("pre").append(`[[${name}: ${value}]]`);
              const all = selector => [...page.querySelectorAll(selector)];
              const shown = table => all(`#${table} tbody th bdi`).filter(name => name.checkVisibility());
              const names = table => shown(table).map(name => name.textContent.split(" ")[0]).join(" ");
              const press = label => all("button").find(button => button.textContent.startsWith(label)).click();
              const enter = (selector, value, event) => {
                all(selector)[0].value = value;
                all(selector)[0].dispatchEvent(new Event(event));
              };
              note("styled", page.styleSheets.length === 1);
              note("fits a phone", page.documentElement.scrollWidth <= page.documentElement.clientWidth);
              STEPS
            }
            </script>
            <iframe src="PAGE" width="360" height="700" onload="drive(this.contentDocument)"></iframe>
            """;
    private static final String HOSTILE = """
            note("planted", all(".planted, img").length);
            note("title changed", page.title === "ran");
            note("scripts", all("script").length);
            note("shown as text", page.body.textContent.includes("<img class=planted"));
            const extra = page.createElement("script");
            extra.textContent = "document.title = 'ran'";
            page.body.append(extra);
            note("another script runs", page.title === "ran");
            """;
    private static final List<String> HARMLESS =
            List.of("planted: 0", "title changed: false", "shown as text: true", "another script runs: false");

    @TempDir
    Path folder;

    @Test
    void theClassSortsAndFilters() throws IOException {
        Report report = SampleReports.quoting("");
        ClassPage page = new ClassPage("Course");
        page.add(grade("s1", "Zoë Sample", 9, 0, ""), report);
        page.add(grade("s2", "Ada Example", 100, 10, "Sent twice."), report);
        page.add(grade("s3", "Max Mock", 55.5, 2, ""), report);
        page.add(ClassPageTest.ungraded("s4", "Lou Lost"), null);
        Folders.write(folder.resolve("index.html"), page.render(List.of()));

        assertThat(open("index.html", """
                note("start", names("grades"));
                press("Grade"); note("up", names("grades"));
                press("Grade"); note("down", names("grades")); note("heat", names("heat"));
                note("announced", all("[aria-sort]").map(th => th.textContent + " " + th.ariaSort));
                press("Late"); note("lateness", names("grades"));
                enter("input[type=search]", "ZOE", "input"); note("found", names("grades") + ", " + names("heat"));
                note("count", all("[role=status]")[0].textContent);
                enter("input[type=search]", "s3@example", "input"); note("by address", names("grades"));
                enter("input[type=search]", "", "input");
                enter("select", "low", "change"); note("low", names("grades"));
                note("real buttons", all("#grades thead th").every(th => th.querySelector("button").tabIndex === 0));
                note("labelled", all("input, select").every(control => control.labels.length === 1));
                """))
                .contains("start: Ada Lou Max Zoë", "up: Zoë Max Ada Lou", "down: Ada Max Zoë Lou")
                .contains("heat: Ada Max Zoë Lou", "announced: Grade descending", "lateness: Zoë Lou Max Ada")
                .contains("found: Zoë, Zoë", "count: 1 of 4", "by address: Max", "low: Zoë")
                .contains("real buttons: true", "labelled: true");
    }

    @Test
    void hostileTextStaysTextOnAStudentsPage() throws IOException {
        ReportFiles.write(
                SampleReports.quoting(SampleReports.MARKUP),
                new StudentExtras(
                        List.of(new SourceFile(SampleReports.MARKUP, SampleReports.MARKUP.repeat(3))),
                        List.of(SampleReports.MARKUP),
                        List.of(SampleReports.MARKUP)),
                folder);

        assertThat(open(ReportFiles.HTML, HOSTILE + """
                const stage = all("details")[0];
                note("failure in view", all("details pre")[0].checkVisibility());
                stage.querySelector("summary").click();
                note("folds", !stage.open);
                """))
                .containsAll(HARMLESS)
                .contains("scripts: 0", "failure in view: true", "folds: true");
    }

    @Test
    void hostileTextStaysTextOnTheClassPage() throws IOException {
        String text = SampleReports.MARKUP;
        ClassPage page = new ClassPage(text);
        page.add(grade(text, text, 50, 0, text), SampleReports.quoting(text));
        Folders.write(folder.resolve("index.html"), page.render(List.of(text)));

        assertThat(open("index.html", HOSTILE)).containsAll(HARMLESS).contains("scripts: 1");
    }

    @Test
    void theTermSortsAndFiltersAndHostileTextStaysText() throws IOException {
        List<String> names = List.of("Ada Example", "Zo\u00eb Sample", "Max " + SampleReports.MARKUP);
        Path first = SampleLedgers.write(folder.resolve("hw1"), SampleReports.MARKUP, names, List.of(0.9, 0.6, 1.0));
        Path second = SampleLedgers.write(folder.resolve("hw2"), "Second", names.subList(0, 2), List.of(0.9, 0.7));
        new Term(List.of(first, second), Optional.empty(), Optional.empty()).write(folder.resolve("term"));
        assertThat(open("term/index.html", HOSTILE + """
        press("Total"); note("up", names("grades"));
        enter("select", "behind", "change"); note("behind", names("grades"));
        enter("select", "all", "change"); enter("input", "zoe", "input"); note("found", names("grades"));
        note("link", all("#grades td a")[0].getAttribute("href"));
        """))
                .containsAll(HARMLESS)
                .contains(
                        "up: Max Zo\u00eb Ada",
                        "behind: Max",
                        "found: Zo\u00eb",
                        "link: ../hw1/students/s1/report.html");
    }

    @Test
    void aThousandStudentsStartWithTheFirstHundred() throws IOException {
        StageResult[] stages = IntStream.range(0, 10)
                .mapToObj(stage -> SampleReports.stage(
                        "s" + stage, 5 * stage, SampleReports.passed("a"), SampleReports.failed("b", "", "")))
                .toArray(StageResult[]::new);
        Report report = SampleReports.report(
                "",
                "",
                IntStream.range(0, 12)
                        .mapToObj(lab -> SampleReports.lab("lab" + lab, stages))
                        .toArray(LabResult[]::new));
        ClassPage page = new ClassPage("Course");
        IntStream.range(0, 1000).forEach(n -> page.add(grade("s" + n, "Sample" + n, n / 10.0, 0, ""), report));
        Folders.write(folder.resolve("index.html"), page.render(List.of()));

        assertThat(Files.size(folder.resolve("index.html"))).isLessThan(4 << 20);
        assertThat(open("index.html", """
                note("cells", all("#heat tbody td").length);
                note("at first", shown("heat").length);
                enter("input", "sample9", "input");
                press("Show all"); note("on request", shown("heat").length);
                """)).contains("cells: 12000", "at first: 100", "on request: 111");
    }

    private List<String> open(String page, String steps) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Checkout.require("chromium").toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Path driver = folder.resolve("driver.html");
        Files.writeString(driver, DRIVER.replace("PAGE", page).replace("STEPS", steps));
        command.add(driver.toUri().toString());
        String output = Checkout.run(folder, command).output();
        List<String> notes = Pattern.compile("\\[\\[([^$]*?)]]")
                .matcher(output)
                .results()
                .map(note -> note.group(1))
                .toList();
        assertThat(notes).as(output).contains("styled: true", "fits a phone: true");
        return notes;
    }
}
