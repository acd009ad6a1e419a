package kata.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;

/** A student's report in GitHub's Markdown. */
public final class MarkdownReport {
    private static final String SHORTENED =
            "_Details were left out to fit the size limit. report.html has them all._\n";

    /** What a part is worth when not all of them fit, the dearest first. */
    private enum Rank {
        TOTAL,
        SCORES,
        NAME,
        FIRST_DETAIL,
        DETAIL
    }

    /** Whole blocks, so that leaving a part out never cuts a fence or a table. */
    private record Block(Rank rank, String text) {}

    private final List<Block> parts = new ArrayList<>();

    private MarkdownReport(Report report) {
        add(Rank.TOTAL, "# Score: " + Wording.outOf(report.score(), report.max()));
        add(
                Rank.SCORES,
                "Submission " + Markdown.code(report.submission()) + ", seed " + report.seed() + ", sandbox: "
                        + Markdown.prose(report.sandbox()) + ".");
        if (!report.problem().isEmpty()) {
            add(Rank.SCORES, "**The submission could not be read.**\n\n" + Markdown.block(report.problem()));
        }
        if (report.partial()) {
            add(Rank.SCORES, "**This score is partial.** " + Markdown.prose(String.join(" ", Wording.partial(report))));
        }
        remarks(report.review(), report.notes());
        if (report.labs().size() > 1) {
            add(
                    Rank.SCORES,
                    report.labs().stream()
                            .map(lab ->
                                    Markdown.row(lab.id(), Wording.state(lab), Wording.outOf(lab.score(), lab.max())))
                            .collect(joining("\n", "| Lab | Result | Points |\n|---|---|--:|\n", "")));
        }
        report.labs().forEach(this::lab);
    }

    public static String render(Report report) {
        return render(report, Integer.MAX_VALUE);
    }

    /** At most so many bytes of UTF-8. It is empty if there is no room even to say that it was shortened. */
    public static String render(Report report, int mostBytes) {
        List<Block> parts = new MarkdownReport(report).parts;
        String whole = parts.stream().map(Block::text).collect(joining("\n"));
        if (size(whole) <= mostBytes) {
            return whole;
        }
        return mostBytes < size(SHORTENED) ? "" : dearest(parts, mostBytes - size(SHORTENED)) + SHORTENED;
    }

    /** A rank gets room only when the ranks above it are whole, so no detail stands without its name. */
    private static String dearest(List<Block> parts, int room) {
        BitSet kept = new BitSet();
        int left = room;
        boolean whole = true;
        for (Rank rank : Rank.values()) {
            if (!whole) {
                break;
            }
            for (int index = 0; index < parts.size(); index++) {
                if (parts.get(index).rank() == rank) {
                    int size = size(parts.get(index).text()) + 1;
                    if (size <= left) {
                        kept.set(index);
                        left -= size;
                    } else {
                        whole = false;
                    }
                }
            }
        }
        return kept.stream().mapToObj(index -> parts.get(index).text() + "\n").collect(joining());
    }

    private static int size(String text) {
        return text.getBytes(UTF_8).length;
    }

    private void add(Rank rank, String text) {
        parts.add(new Block(rank, text + "\n"));
    }

    private void lab(LabResult lab) {
        String heading = "## " + Markdown.prose(lab.id()) + ": " + Wording.outOf(lab.score(), lab.max());
        if (lab.status() == LabResult.LabStatus.GRADED) {
            add(
                    Rank.SCORES,
                    lab.stages().stream()
                            .map(stage -> row(lab, stage))
                            .collect(joining("\n", heading + "\n\n| Stage | Result | Points |\n|---|---|--:|\n", "")));
            sources(lab);
            lab.stages().forEach(stage -> failures(lab, stage));
            return;
        }
        add(Rank.SCORES, heading + " (" + Wording.state(lab) + ")");
        sources(lab);
        for (int index = 0; index < lab.errors().size(); index++) {
            add(
                    index == 0 ? Rank.FIRST_DETAIL : Rank.DETAIL,
                    Markdown.block(lab.errors().get(index).toString()));
        }
        if (lab.errors().isEmpty() && !lab.message().isEmpty()) {
            add(Rank.FIRST_DETAIL, Markdown.block(lab.message()));
        }
    }

    private void sources(LabResult lab) {
        remarks(
                lab.furtherReview(),
                Stream.concat(
                                lab.notes().stream(),
                                lab.remarks().stream().map(remark -> "A remark, at no cost. " + remark))
                        .toList());
        if (!lab.sources().isEmpty()) {
            add(Rank.FIRST_DETAIL, "Graded: " + Markdown.code(Wording.sources(lab)));
        }
    }

    private void remarks(List<String> review, List<String> notes) {
        review.forEach(reason -> add(Rank.SCORES, "**For review:** " + Markdown.prose(reason)));
        notes.forEach(note -> add(Rank.NAME, "Note: " + Markdown.prose(note)));
    }

    private static String row(LabResult lab, StageResult stage) {
        String result =
                stage.skipped() ? "skipped" : stage.passed() ? "passed" : ResultScreens.tally(stage) + " passed";
        return Markdown.row(Wording.title(lab, stage), result, Wording.outOf(stage.score(), stage.max()));
    }

    private void failures(LabResult lab, StageResult stage) {
        Rank rank = stage.bonus() ? Rank.DETAIL : Rank.FIRST_DETAIL;
        for (CheckResult check : stage.failures()) {
            FailedCheck failure = FailedCheck.of(check);
            String place = stage.bonus() ? "Bonus" : "Stage " + (lab.core().indexOf(stage) + 1);
            add(
                    Rank.NAME,
                    "### ✗ " + place + ": " + Markdown.prose(failure.name()) + (failure.timeout() ? " (timed out)" : "")
                            + (failure.hidden() ? "\n\n" + CheckResult.HIDDEN : ""));
            if (!failure.hidden()) {
                String cause =
                        failure.cause().isEmpty() ? "" : "\n\n> **Likely cause:** " + Markdown.prose(failure.cause());
                add(rank, Markdown.block(failure.screen()) + cause);
                rank = Rank.DETAIL;
            }
        }
    }
}
