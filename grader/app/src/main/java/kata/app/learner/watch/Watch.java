package kata.app.learner.watch;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.console.Console;
import kata.app.learner.Hints;
import kata.app.learner.LearnerScreens;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import kata.engine.io.KataException;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.show.Style;

/** The loop of {@code kata watch}: wait for a save or a key, then judge or answer. */
public final class Watch {
    private static final long IDLE_MILLIS = 20;
    private static final long BUSY_MILLIS = 5;
    private static final int CTRL_D = 4;

    private final LearnerSession session;
    private final Style style = Console.style();
    private final LearnerScreens screens;
    private final Keyboard keyboard;
    private Lab lab;
    private List<SaveDetector> saves;
    private BackgroundCheck check;
    private Optional<LabResult> result = Optional.empty();
    private Optional<String> failingCheck = Optional.empty();
    private Set<String> passingChecks = Set.of();
    private String screen = "";
    private boolean judging = true;
    private boolean hintWanted;

    private Watch(LearnerSession session, Lab lab, Keyboard keyboard) {
        this.session = session;
        this.lab = lab;
        this.keyboard = keyboard;
        this.screens = new LearnerScreens(session, style);
        this.saves = SaveDetector.around(session.workspace(), lab);
        this.check = new BackgroundCheck(session, lab, failingCheck, passingChecks);
    }

    public static void run(LearnerSession session, Lab lab) throws IOException, InterruptedException {

        Console.print("Checking " + lab.id() + "...");
        try (Keyboard keyboard = new Keyboard()) {
            new Watch(session, lab, keyboard).loop();
        }
    }

    private void loop() throws IOException, InterruptedException {
        while (true) {
            int key = keyboard.next(
                    judging || saves.stream().anyMatch(SaveDetector::pending) ? BUSY_MILLIS : IDLE_MILLIS);
            if (key == 'q' || key == CTRL_D) {
                check.cancel();
                return;
            }
            answer(key);
            if (saves.stream().anyMatch(SaveDetector::happened)) {
                rerun();
            }
            check.poll().ifPresent(this::tell);
        }
    }

    private void answer(int key) throws InterruptedException {
        switch (key) {
            case 'h' -> {
                hintWanted = true;
                hintIfWanted();
            }
            case 'l' -> list();
            case 'r' -> rerun();
            case 'n' -> {
                lab = session.labAfter(lab).orElse(lab);
                saves = SaveDetector.around(session.workspace(), lab);
                result = Optional.empty();
                failingCheck = Optional.empty();
                passingChecks = Set.of();
                rerun();
            }
            default -> {}
        }
    }

    private void list() {
        Map<String, LabResult> results = session.standing(
                session.labs().stream().filter(other -> !other.equals(lab)).toList());
        result.ifPresent(current -> results.put(lab.id(), current));
        draw(screens.course(results, lab, false));
    }

    private void rerun() throws InterruptedException {
        check.cancel();
        Console.print(style.dim("Checking " + lab.id() + "..."));
        check = new BackgroundCheck(session, lab, failingCheck, passingChecks);
        judging = true;
    }

    private void tell(BackgroundCheck.News news) {
        if (news instanceof BackgroundCheck.StillFailing still) {
            draw(screens.heading(lab, result) + "\n\n" + screens.failure(lab, still.check()) + "\n\n"
                    + style.dim("  The other checks are running..."));
            return;
        }
        if (news instanceof BackgroundCheck.Judged judged) {
            result = judged.result();
            if (result.filter(now -> now.status() != LabResult.LabStatus.GRADED).isEmpty()) {
                failingCheck = result.filter(now -> !now.done())
                        .flatMap(LabResult::current)
                        .map(stage -> stage.failures().get(0).id());
                passingChecks = result.stream()
                        .flatMap(now -> now.stages().stream())
                        .flatMap(stage -> stage.checks().stream())
                        .filter(CheckResult::passed)
                        .map(CheckResult::id)
                        .collect(toSet());
            }
            screen = screens.verdict(lab, result)
                    + (result.filter(LabResult::done).isPresent()
                            ? "\n\n" + style.green("Done! Press n for the next lab.")
                            : "");
        } else if (((BackgroundCheck.Failed) news).problem() instanceof KataException refusal) {
            screen = "kata: " + refusal.getMessage();
        } else {
            throw ((BackgroundCheck.Failed) news).problem();
        }
        draw(screen);
        judging = false;
        hintIfWanted();
    }

    /** A hint waits for the verdict, so that it is about the code that was just saved. */
    private void hintIfWanted() {
        if (hintWanted && !judging) {
            hintWanted = false;
            draw(screen + "\n\n" + new Hints(session, style).next(lab, result));
        }
    }

    private void draw(String body) {
        keyboard.clear();
        String keys = Stream.of("h hint", "l list", "r rerun", "n next lab", "q quit")
                .map(key -> style.bold(key.substring(0, 1)) + key.substring(1))
                .collect(joining("   "));
        Console.print(body + "\n\nWatching " + screens.mainFile(lab) + "\n" + keys);
    }
}
