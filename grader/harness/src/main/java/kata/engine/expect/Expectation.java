package kata.engine.expect;

import java.util.Optional;
import kata.engine.run.CompletedRun;

/** One thing that must hold of a run. {@link Expect} makes them. */
public interface Expectation {
    Optional<Mismatch> check(CompletedRun run);
}
