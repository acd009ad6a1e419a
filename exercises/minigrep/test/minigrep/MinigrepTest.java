package minigrep;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, {@link MinigrepProperties} and the bonus ones. */
class MinigrepTest extends LabTest {
    MinigrepTest() {
        super("minigrep");
    }
}
