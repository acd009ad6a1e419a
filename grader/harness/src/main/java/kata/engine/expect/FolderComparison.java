package kata.engine.expect;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import kata.engine.explain.FileCauses;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Requirements;
import kata.harness.data.Entry;
import kata.harness.data.Tree;
import org.jspecify.annotations.Nullable;

/** Finds the first way in which the folder that a program left differs from the expected one. */
final class FolderComparison {
    private FolderComparison() {}

    static Optional<Mismatch> compare(Tree expected, CompletedRun run, boolean nothingElse) {
        Requirements.HERE.check(expected);
        Map<String, Entry> actual = run.outcome().files().entries();
        for (Map.Entry<String, Entry> item : expected.entries().entrySet()) {
            Entry wanted = item.getValue() instanceof Entry.HardLink link
                    ? requireNonNull(expected.entries().get(link.path()), link.path())
                    : item.getValue();
            Optional<Mismatch> mismatch =
                    compare(Printable.word(item.getKey()), wanted, actual.get(item.getKey()), run);
            if (mismatch.isPresent()) {
                return mismatch;
            }
        }
        return actual.entrySet().stream()
                .filter(item -> nothingElse && !expected.entries().containsKey(item.getKey()))
                .findFirst()
                .map(item -> Mismatch.of(
                        "Afterwards there is " + kindOf(item.getValue()) + " at "
                                + Printable.line(Printable.word(item.getKey()), 200)
                                + ", where there should be nothing.",
                        ""));
    }

    private static Optional<Mismatch> compare(String name, Entry wanted, @Nullable Entry found, CompletedRun run) {
        if (wanted instanceof Entry.File file && found instanceof Entry.File actual) {
            return Expect.differing(file.content(), actual.content(), "it holds", run)
                    .map(mismatch -> mismatch.after("Afterwards " + name + " has the wrong content."))
                    .or(() -> attributes(name, file, actual));
        }
        if (wanted.equals(found)) {
            return Optional.empty();
        }
        return Optional.of(Mismatch.of(
                "Afterwards " + name + " should be " + kindOf(wanted) + ", but it "
                        + (found == null ? "does not exist." : "is " + kindOf(found) + "."),
                wanted instanceof Entry.Link && found != null && !(found instanceof Entry.Link)
                        ? FileCauses.LINK_FOLLOWED
                        : wanted instanceof Entry.File && found instanceof Entry.Folder ? FileCauses.MADE_FOLDER : ""));
    }

    private static Optional<Mismatch> attributes(String name, Entry.File wanted, Entry.File found) {
        String should = "Afterwards " + name + " should ";
        if (wanted.executable() != null && !wanted.executable().equals(found.executable())) {
            return Optional.of(
                    wanted.executable()
                            ? Mismatch.of(should + "be executable, and is not.", FileCauses.NOT_EXECUTABLE)
                            : Mismatch.of(should + "not be executable, and is.", ""));
        }
        if (wanted.mode() != null && found.mode() != null && !wanted.mode().equals(found.mode())) {
            return Optional.of(
                    Mismatch.of(should + "have mode %o, but has %o.".formatted(wanted.mode(), found.mode()), ""));
        }
        if (wanted.modified() != null && !wanted.modified().equals(found.modified())) {
            // The time that it has is left out: it is mostly the clock's, and a report must not change with that.
            return Optional.of(Mismatch.of(should + "be dated " + wanted.modified() + ", and is not.", ""));
        }
        return Optional.empty();
    }

    static String kindOf(Entry entry) {
        if (entry instanceof Entry.Link link) {
            return "a link to " + Printable.line(link.target(), 200);
        }
        if (entry instanceof Entry.HardLink link) {
            return "a hard link to " + Printable.line(link.path());
        }
        if (entry instanceof Entry.Special) {
            return "a pipe or device";
        }
        return entry instanceof Entry.Folder ? "a folder" : "a file";
    }
}
