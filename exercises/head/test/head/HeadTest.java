package head;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, {@link HeadProperties} and {@link BonusProperties}. */
class HeadTest extends LabTest {
    HeadTest() {
        super("head");
    }
}
