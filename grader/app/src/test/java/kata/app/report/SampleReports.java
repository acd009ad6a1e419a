package kata.app.report;

import java.util.List;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.engine.explain.compiler.CompileError;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.CheckResult.Status;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Made-up results. */
public final class SampleReports {
    /** Would make an element with the class "planted" in any place of a page that did not escape it. */
    public static final String MARKUP = "\"'></title></pre></script><img class=planted src=x onerror=alert(1)>"
            + "<script class=planted>document.title='ran'</script>{{name}}&lt;";

    private SampleReports() {}

    static Arbitrary<String> awkwardTexts() {
        return Arbitraries.of(
                        MARKUP,
                        "`",
                        "```",
                        "~~~",
                        "\n",
                        "\r",
                        " ",
                        "    ",
                        "|",
                        "\\",
                        "*",
                        "_",
                        "# ",
                        "> ",
                        "- ",
                        "1.",
                        "@someone",
                        "#12",
                        "[a](b)",
                        "![a](b)",
                        "https://example.invalid",
                        "www.example.invalid",
                        "$x$",
                        ":smile:",
                        "<!--",
                        "]]>",
                        "&",
                        "\0",
                        "\033[2J",
                        "\ud800",
                        "\uffff",
                        "\u202e",
                        "é",
                        "😀",
                        "word")
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces));
    }

    public static CheckResult check(String name, Status status, String message, String cause) {
        return new CheckResult(name, name, Check.CheckKind.GOLDEN, false, status, message, cause);
    }

    public static CheckResult passed(String name) {
        return check(name, Status.PASSED, "", "");
    }

    public static CheckResult failed(String name, String screen, String cause) {
        return check(name, Status.FAILED, cause.isEmpty() ? screen : screen + "\n\nLikely cause: " + cause, cause);
    }

    public static CheckResult hidden(String name) {
        return new CheckResult(name, name, Check.CheckKind.GOLDEN, true, Status.FAILED, "secret input", "secret cause");
    }

    public static StageResult stage(String id, double score, CheckResult... checks) {
        return new StageResult(id, "About " + id, false, true, score, 50, List.of(checks));
    }

    public static StageResult bonus(String id, CheckResult... checks) {
        return new StageResult(id, "About " + id, true, false, 0, 10, List.of(checks));
    }

    public static LabResult lab(String id, StageResult... stages) {
        double score = Stream.of(stages).mapToDouble(StageResult::score).sum();
        return new LabResult(
                id, "The lab " + id, LabResult.LabStatus.GRADED, score, 100, "", List.of(), List.of(stages));
    }

    public static LabResult ungraded(String id, LabResult.LabStatus status, String message, CompileError... errors) {
        StageResult stage = stage("first", 0, check("starts", Status.BLOCKED, "There is no program to run.", ""));
        return new LabResult(id, "The lab " + id, status, 0, 100, message, List.of(errors), List.of(stage));
    }

    public static Report report(String name, String problem, LabResult... labs) {
        double score = Stream.of(labs).mapToDouble(LabResult::score).sum();
        boolean partial = Stream.of(labs).anyMatch(lab -> lab.skipped() > 0);
        return new Report(1, name, score, 100 * labs.length, 7, "bubblewrap", partial, problem, List.of(labs));
    }

    /** Every status of a lab and of a check. */
    public static Report mixed() {
        CompileError error = new CompileError("Tail.java", 3, "';' expected", "int x\n     ^");
        return report(
                "Ada Example",
                "",
                lab("hello", stage("greet", 50, passed("greets")), stage("names", 50, passed("greets by name"))),
                lab(
                        "head",
                        stage(
                                "bytes",
                                12.5,
                                passed("copies"),
                                failed(
                                        "keeps line ends",
                                        "expected    a\\r\\n\nyou wrote   a\\n",
                                        "readLine() drops them."),
                                hidden("keeps a secret"),
                                check("ends", Status.TIMEOUT, "still running", ""),
                                check("comes last", Status.BLOCKED, "The stage stopped.", "")),
                        stage("links", 0, check("follows links", Status.SKIPPED, "Skipped: no links.", "")),
                        bonus("zero", failed("splits at zero", "bonus screen", ""))),
                ungraded(
                        "tail",
                        LabResult.LabStatus.COMPILE_ERROR,
                        error.toString(),
                        error,
                        new CompileError("B.java", 0, "odd", "")),
                ungraded("cp", LabResult.LabStatus.MISSING, "No class Cp was found."),
                ungraded("find", LabResult.LabStatus.NOT_STARTED, ""));
    }

    /** The text stands wherever a student's words can. */
    public static Report quoting(String text) {
        return report(
                "n" + text,
                "p" + text,
                lab("head", stage("bytes", 25, passed("copies"), failed("keeps line ends", "s" + text, "c" + text))),
                ungraded("tail", LabResult.LabStatus.COMPILE_ERROR, text, new CompileError(text, 1, text, text)),
                ungraded("cp", LabResult.LabStatus.MISSING, "m" + text));
    }
}
