package kata.engine.build;

import java.util.List;
import java.util.stream.Stream;
import kata.engine.sources.SourceFile;

/**
 * One way to read a submission as a lab's program.
 *
 * @param sources the files that were compiled, the main class's first; none if there was nothing to compile
 * @param notes what kata chose or repaired
 * @param review why a person should look at the result
 */
public record Candidate(BuildResult build, List<SourceFile> sources, List<String> notes, List<String> review) {
    /** The main class's file, safe to print. */
    public String file() {
        return sources.isEmpty() ? "" : sources.get(0).shown();
    }

    Candidate with(List<String> moreNotes, List<String> moreReview) {
        return new Candidate(
                build,
                sources,
                Stream.concat(moreNotes.stream(), notes.stream()).toList(),
                Stream.concat(moreReview.stream(), review.stream()).toList());
    }

    boolean isTwinOf(Candidate other) {
        return texts().equals(other.texts());
    }

    private List<String> texts() {
        return sources.stream().map(SourceFile::text).toList();
    }
}
