package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Adjustment;
import kata.app.classroom.gradebook.Gradebook;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.Settlement;
import kata.app.files.Json;
import kata.app.grading.Student;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.RosterEntry;
import kata.engine.course.Policy;
import kata.engine.io.Fingerprint;
import kata.engine.io.KataException;
import org.jspecify.annotations.Nullable;

/**
 * What a term needs of one assignment: a line for each person, as the roster and the adjustments told them apart. It is
 * stored, so that joining a term reads no report.
 *
 * @param record a fingerprint of the class.json that it belongs to
 * @param course the course's title
 * @param name the assignment's; empty if none was chosen
 */
public record GradeLedger(
        int format,
        String record,
        String course,
        String name,
        String title,
        double weight,
        Policy policy,
        List<LedgerLine> lines) {
    static final String FILE = ".kata-grades.json";
    private static final int FORMAT = 1;

    /**
     * One person in one assignment.
     *
     * @param ids those that name them in every assignment
     * @param passingIds those that name them in this one only
     * @param work the id of their submission; empty if they have none
     * @param team its name, if the work is a team's
     * @param earned from 0 to 1; null without graded work
     */
    public record LedgerLine(
            String name,
            List<String> ids,
            List<String> passingIds,
            String work,
            String team,
            @Nullable Double earned,
            long daysOver,
            List<Adjustment> adjustments,
            String review) {}

    static GradeLedger of(ClassRecord record, Optional<Roster> roster, List<Gradebook.Awarded> awards, Gradebook book) {
        Function<RosterEntry, List<String>> lasting =
                row -> roster.orElseThrow().layout().lastingIds(row);
        List<LedgerLine> lines = new ArrayList<>();
        Set<RosterEntry> awarded = new HashSet<>();
        for (Gradebook.Awarded award : awards) {
            awarded.addAll(award.rows());
            Student work = award.work();
            List<String> own = work == null || award.forMembers()
                    ? List.of()
                    : Stream.concat(Stream.of(work.id()), work.keys().stream()).toList();
            List<String> passing = work == null ? List.of() : LearningPlatform.passingIdsOf(work);
            List<String> ids = own.stream().filter(id -> !passing.contains(id)).toList();
            if (award.rows().isEmpty() && !award.forMembers()) {
                lines.add(line(award.grade().student().name(), ids, own, award));
            }
            award.rows()
                    .forEach(row -> lines.add(line(
                            row.name().isEmpty() ? award.grade().student().name() : row.name(),
                            Stream.concat(lasting.apply(row).stream(), ids.stream())
                                    .distinct()
                                    .toList(),
                            Stream.concat(row.ids().stream(), own.stream()).toList(),
                            award)));
        }
        book.absent().stream()
                .filter(row -> !awarded.contains(row))
                .forEach(row -> lines.add(new LedgerLine(
                        row.name(), lasting.apply(row), row.ids(), "", "", null, 0, List.of(), book.doubtOn(row))));
        return new GradeLedger(
                FORMAT,
                fingerprint(Json.write(record)),
                record.title(),
                record.term().name(),
                record.heading(),
                record.term().weight(),
                record.policy(),
                lines);
    }

    private static LedgerLine line(String name, List<String> ids, List<String> all, Gradebook.Awarded award) {
        Settlement settled = award.grade().settlement();
        return new LedgerLine(
                name,
                ids,
                all.stream().filter(id -> !ids.contains(id)).distinct().toList(),
                award.work() == null ? "" : award.work().id(),
                award.work() != null && award.forMembers() ? award.work().name() : "",
                settled == null ? null : settled.earned(),
                settled == null ? 0 : settled.daysOver(),
                settled == null ? List.of() : settled.adjustments(),
                award.grade().review());
    }

    /** Git may change line ends. */
    static String fingerprint(String json) {
        return new Fingerprint().add(json.replace("\r\n", "\n")).hex();
    }

    /** Where an earlier release wrote the folder, it is worked out from the reports. */
    public static GradeLedger read(Path folder) {
        try {
            GradeLedger stored = Json.readWhole(folder.resolve(FILE), GradeLedger.class);
            if (stored.format() > FORMAT) {
                throw new KataException(folder.resolve(FILE) + " was written by a newer kata. Update kata.");
            }
            if (stored.record()
                    .equals(fingerprint(new String(Files.readAllBytes(folder.resolve(ClassFolder.RECORD)), UTF_8)))) {
                return stored;
            }
        } catch (IOException absentOrDamaged) {
            // The next lines name the fault.
        }
        ClassRecord record = ClassRecord.read(folder);
        if (record.shard().count() > 1) {
            throw new KataException(folder + " is only shard " + record.shard()
                    + ". Join the shards with kata merge, and name its folder.");
        }
        // Only the first release stored no fingerprint of the work, and no such file.
        if (Files.exists(folder.resolve(FILE)) || !record.work().isEmpty()) {
            throw new KataException(
                    folder.resolve(FILE)
                            + " is missing, damaged or out of date, and held the roster's matches and the adjustments. Run kata class or merge for that folder again.");
        }
        Gradebook book = new Gradebook(
                record.policy(),
                record.students().stream().map(ClassRecord.StudentRow::student).toList(),
                Optional.empty(),
                List.of());
        return of(
                record,
                Optional.empty(),
                record.students().stream()
                        .flatMap(row -> book
                                .award(
                                        row.student(),
                                        row.graderError().isEmpty()
                                                ? ClassFolder.reportIn(folder, row.student())
                                                : null,
                                        row.graderError())
                                .stream())
                        .toList(),
                book);
    }
}
