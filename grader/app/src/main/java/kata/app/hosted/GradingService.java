package kata.app.hosted;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.app.grading.GradingPlan;
import kata.engine.run.sandbox.Sandbox;

/** A service that runs kata on its own machines, from a bundle. */
public interface GradingService {
    /** What the bundle holds besides kata.jar, by path. A file at the top is a script. */
    Map<String, byte[]> bundleFiles(GradingPlan plan);

    /** Refuses a bundle that the service would not take. */
    default void requireFits(long bytes) {}

    /** What the instructor does with the bundle. */
    String nextStep(GradingPlan plan);

    /**
     * What the bundle's script starts: grades the one submission in the folder, and writes what the service reads.
     *
     * @param planIn makes the bundle's plan with a sandbox
     */
    void grade(Path folder, Function<Supplier<Sandbox>, GradingPlan> planIn);
}
