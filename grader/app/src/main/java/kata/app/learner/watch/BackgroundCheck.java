package kata.app.learner.watch;

import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;

/** One judging of a lab on a thread of its own, so that keys and saves are heard meanwhile. */
final class BackgroundCheck {
    sealed interface News {}

    /** The check that failed last time fails again; the others are still running. */
    record StillFailing(CheckResult check) implements News {}

    /** @param result empty if the lab is not started */
    record Judged(Optional<LabResult> result) implements News {}

    record Failed(RuntimeException problem) implements News {}

    private final Queue<News> news = new ConcurrentLinkedQueue<>();
    private final Thread thread;

    BackgroundCheck(LearnerSession session, Lab lab, Optional<String> failingCheck, Set<String> passingChecks) {
        thread = new Thread(() -> judge(session, lab, failingCheck, passingChecks), "kata-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void judge(LearnerSession session, Lab lab, Optional<String> failingCheck, Set<String> passingChecks) {
        try {
            news.add(new Judged(session.testInTwoLanes(
                    lab, passingChecks, judge -> failingFirst(judge, failingCheck.map(session.checks(lab)::named)))));
        } catch (RuntimeException e) {
            news.add(new Failed(e));
        }
    }

    private LabResult failingFirst(Judge judge, Optional<Check> failing) {
        failing.map(judge::verdict)
                .map(Judge.Verdict::result)
                .filter(CheckResult::failed)
                .ifPresent(check -> news.add(new StillFailing(check)));
        return judge.upToFirstFailure();
    }

    Optional<News> poll() {
        return Optional.ofNullable(news.poll());
    }

    /** Returns once its programs are gone. */
    void cancel() throws InterruptedException {
        while (thread.isAlive()) {
            thread.interrupt();
            thread.join(20);
        }
    }
}
