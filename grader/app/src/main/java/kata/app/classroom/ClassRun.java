package kata.app.classroom;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kata.app.classroom.download.Download;
import kata.app.files.Json;
import kata.app.grading.GradingPlan;
import kata.app.grading.Student;
import kata.app.grading.Submission;
import kata.engine.io.Fingerprint;
import kata.engine.io.KataException;
import kata.engine.sources.SourceFile;
import kata.engine.sources.SourcePlace;
import kata.engine.sources.Sources;

/** Grades every student of a shard who has no current result, several at a time. */
public final class ClassRun {
    private final GradingPlan plan;
    private final Download download;
    private final ClassFolder folder;
    private final List<SourceFile> skeletons;
    private final String setup;
    private final Map<String, String> fingerprints = new ConcurrentHashMap<>();

    public ClassRun(GradingPlan plan, Download download, ClassFolder folder) {
        this.plan = plan;
        this.download = download;
        this.folder = folder;
        this.skeletons = plan.course().labIds().stream()
                .map(id -> plan.course().lab(id).skeleton())
                .filter(Files::isDirectory)
                .flatMap(skeleton -> Sources.read(skeleton).files().stream())
                .toList();
        this.setup = String.join(
                " ",
                plan.courseFingerprint(),
                GradingPlan.graderFingerprint(),
                Long.toString(plan.seed()),
                plan.runner().name(),
                plan.sandbox().name(),
                Integer.toString(Runtime.version().feature()));
    }

    public ClassRecord grade(Shard shard, int jobs) throws InterruptedException {
        List<Student> students = shard.of(download.students());
        Queue<Student> waiting = new ConcurrentLinkedQueue<>(students);
        Map<String, String> errors = new ConcurrentHashMap<>();
        ProgressBar progress = new ProgressBar(students.size());
        Callable<Boolean> work = () -> {
            try (JobConnection job = new JobConnection(plan)) {
                for (Student student = waiting.poll(); student != null; student = waiting.poll()) {
                    progress.advance(grade(student, job, errors));
                }
                return true;
            } finally {
                // If this thread failed, as on a full disk, the others stop too.
                waiting.clear();
            }
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(Math.min(jobs, students.size()), work))) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KataException refusal ? refusal : new IllegalStateException(e.getCause());
        } finally {
            threads.shutdown();
            progress.finish();
        }
        return ClassRecord.of(
                plan,
                download,
                workFingerprint(),
                shard,
                students.stream()
                        .map(student -> new ClassRecord.StudentRow(
                                student,
                                errors.getOrDefault(student.id(), ""),
                                download.platformOf(student),
                                download.uploadsOf(student)))
                        .toList());
    }

    /** Of everybody, so that shards of two downloads are never merged. */
    private String workFingerprint() {
        Fingerprint work = new Fingerprint();
        for (Student student : download.students()) {
            work.add(Json.write(student))
                    .add(fingerprints.computeIfAbsent(
                            student.id(), id -> download.read(student).fingerprint()));
        }
        return work.hex();
    }

    /** Returns whether there was anything to do. */
    private boolean grade(Student student, JobConnection job, Map<String, String> errors) {
        Submission submission = download.read(student);
        fingerprints.put(student.id(), submission.fingerprint());
        String stamp =
                new Fingerprint().add(setup).add(submission.fingerprint()).hex();
        if (folder.holds(student, stamp)) {
            return false;
        }
        GradingJob.Answer answer = job.grade(submission);
        if (answer.report() == null) {
            folder.forget(student);
            errors.put(student.id(), answer.error());
        } else {
            Set<String> graded = answer.report().labs().stream()
                    .flatMap(lab -> lab.sources().stream())
                    .collect(toSet());
            // Skeletons would make everybody look alike to a plagiarism checker.
            List<SourceFile> own = submission.sources().files().stream()
                    .filter(file -> skeletons.stream().noneMatch(file::sameCodeAs))
                    .filter(file -> !SourcePlace.isSuperseded(file) || graded.contains(file.shown()))
                    .toList();
            folder.store(student, stamp, answer.report(), own);
        }
        return true;
    }
}
