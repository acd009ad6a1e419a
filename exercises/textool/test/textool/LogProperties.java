package textool;

import static kata.harness.RunAssert.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules for the log. They look at the shape of a time and never at its value, so no clock can change a verdict. */
class LogProperties {
    private static final List<String> LEVELS = List.of("DEBUG", "INFO", "WARN", "ERROR");
    private static final String TIME = "\\[\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d] ";
    private static final String EARLIER = "an earlier run\n";

    @Property(tries = 12)
    @Stage("logging")
    void logsExactlyTheLevelsFromTheChosenOneUp(
            @ForAll Job job, @ForAll("names") String name, @ForAll @IntRange(max = 3) int lowest) {
        String level = LEVELS.get(lowest).toLowerCase(Locale.ROOT);
        Run run = job.with("-i", name, "-o", "out.txt", "--log-level", level)
                .file(name, "one\n")
                .file("out.txt", "old\n");
        assertThat(run).exitsWith(0).printed("");
        List<String> subjects = List.of("textool.toml", name, "out.txt");
        for (int i = lowest; i < subjects.size(); i++) {
            assertLogged("Standard error", run, run.stderr().toString(), LEVELS.get(i), subjects.get(i));
        }
        assertOnly("Standard error", run, run.stderr().toString(), LEVELS.subList(lowest, subjects.size()));
    }

    @Property(tries = 8)
    @Stage("logging")
    void appendsTheSameLinesToTheLogFile(@ForAll Job job, @ForAll("names") String name, @ForAll("texts") String text) {
        Run run = job.with("-i", name, "--log-file", "run.log").file(name, text).file("run.log", EARLIER);
        assertThat(run).exitsWith(0).printed(job.resultOf(text));
        assertLogged("Standard error", run, run.stderr().toString(), "INFO", name);
        assertOnly("Standard error", run, run.stderr().toString(), List.of("INFO", "WARN"));
        assertThat(run)
                .obeys(
                        "run.log should hold its earlier line, and then the same lines as standard error.",
                        done -> withoutTimes(logFile(done)).equals(withoutTimes(EARLIER + done.stderr())));
    }

    @Property(tries = 6)
    @Stage("logging")
    void logsAnyFailureInANewLogFile(@ForAll Job job, @ForAll("names") String name) {
        Run run = job.with("-i", name, "--log-level", "error", "--log-file", "run.log");
        assertThat(run).printed("").failsWith(1);
        assertLogged("run.log", run, logFile(run), "ERROR", name);
        assertOnly("run.log", run, logFile(run), List.of("ERROR"));
    }

    @Example
    @Stage("logging")
    void logsEverythingToTheFileWhenVerbose() {
        Run run = Job.UPPER.with("-i", "in.txt", "--log-file", "run.log", "-v").file("in.txt", "mud\n");
        assertThat(run).exitsWith(0).printed("MUD\n");
        assertLogged("run.log", run, logFile(run), "DEBUG", "textool.toml");
    }

    @Example
    @Stage("logging")
    void stillExplainsAFailureThatItLogs() {
        assertThat(Job.UPPER.with("-i", "gone.txt", "--log-level", "error"))
                .failsWith(1)
                .obeys(
                        "Beside the log, standard error should give the cause and a suggestion, as it does without one.",
                        run -> linesBesideTheLog(run) >= 2);
    }

    @Example
    @Stage("logging")
    void logsNoErrorForAWrongCall() {
        assertThat(Job.UPPER.with("--log-level", "error", "--loud"))
                .failsWith(2)
                .obeys(
                        "Standard error should have no ERROR line of the log: that is only for status 1.",
                        run -> run.stderr().toString().lines().noneMatch(line -> line.matches(TIME + "ERROR: .*")));
    }

    private static long linesBesideTheLog(Run run) {
        return run.stderr()
                .toString()
                .lines()
                .filter(line -> !line.matches(TIME + ".*"))
                .count();
    }

    private static void assertLogged(String place, Run run, String log, String level, String subject) {
        String shape = TIME + level + ": .*" + Pattern.quote(subject) + ".*";
        assertThat(run)
                .obeys(
                        place + " should have a line \"[yyyy-MM-dd HH:mm:ss] " + level + ": ...\" that names " + subject
                                + ".",
                        done -> log.lines().anyMatch(line -> line.matches(shape)));
    }

    private static void assertOnly(String place, Run run, String log, List<String> levels) {
        String shape = TIME + "(" + String.join("|", levels) + "): .+";
        String rule = levels.isEmpty()
                ? " should be empty."
                : " should hold only lines \"[yyyy-MM-dd HH:mm:ss] LEVEL: message\" of the levels " + levels + ".";
        assertThat(run).obeys(place + rule, done -> log.lines().allMatch(line -> line.matches(shape)));
    }

    private static String logFile(Run run) {
        return run.filesLeft().entries().get("run.log") instanceof Entry.File file
                ? file.content().toString()
                : "";
    }

    private static String withoutTimes(String log) {
        return log.replaceAll(TIME, "[time] ");
    }

    @Provide
    Arbitrary<String> names() {
        return Generate.fileNames();
    }

    @Provide
    Arbitrary<String> texts() {
        return Generate.unicodeTexts().map(Text::toString);
    }
}
