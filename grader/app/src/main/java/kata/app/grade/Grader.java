package kata.app.grade;

import java.util.ArrayList;
import kata.engine.build.Build;
import kata.engine.build.Builder;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import java.util.List;
import java.util.Map;
import kata.engine.run.Program;
/** Grades submissions by one plan. A fault in the course shows when it is made, before any submission is touched. */
public final class Grader {
    private final Plan plan;
    private final List<Checks> labs;

    public Grader(Plan plan) {
        this.plan = plan;
        this.labs = plan.labs().stream().map(plan.course()::lab).map(Checks::load).toList();
    }

    /** @param executables by lab: what is graded in place of the submission's sources */
    public Report grade(Submission submission, Map<String, Program> executables) {
        List<LabResult> results = new ArrayList<>();
        try (Builder builder = new Builder(submission.sources())) {
            for (Checks checks : labs) {
                Program executable = executables.get(checks.lab().id());
                Build build = executable == null ? builder.build(checks.lab()) : new Build.Ready(executable, "");
                results.add(Judge.judge(checks, build, plan.runner(), plan.seed(), Judge::everyStage));
            }
        }
        return Report.of(submission, plan.seed(), "none", results);
    }
}
