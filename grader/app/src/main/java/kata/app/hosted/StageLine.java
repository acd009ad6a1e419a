package kata.app.hosted;

import java.util.ArrayList;
import java.util.List;
import kata.app.grading.Report;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** A core stage as one test of a platform's flat list. */
public record StageLine(String number, String name, StageResult stage, String output) {
    private static final ResultScreens SCREENS = new ResultScreens(Style.PLAIN);

    public static List<StageLine> of(Report report) {
        List<StageLine> lines = new ArrayList<>();
        for (LabResult lab : report.labs()) {
            for (StageResult stage : lab.core()) {
                int index = lab.core().indexOf(stage) + 1;
                lines.add(new StageLine(
                        (report.labs().indexOf(lab) + 1) + "." + index,
                        lab.id() + " " + index + ": " + stage.title(),
                        stage,
                        output(lab, stage, index)));
            }
        }
        return lines;
    }

    private static String output(LabResult lab, StageResult stage, int index) {
        if (lab.status() != LabResult.LabStatus.GRADED) {
            String obstacle = index == 1 ? SCREENS.obstacle(lab, check -> "") : "";
            return obstacle.isEmpty() ? lab.id() + ": " + ResultScreens.summary(lab) : obstacle;
        }
        return stage.passed() ? ResultScreens.tally(stage) : SCREENS.failure(lab, stage, check -> "");
    }
}
