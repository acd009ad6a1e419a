package tail;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and {@link TailProperties}. */
class TailTest extends LabTest {
    TailTest() {
        super("tail");
    }
}
