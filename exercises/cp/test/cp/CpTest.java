package cp;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, {@link CpProperties} and {@link CpBonusProperties}. */
class CpTest extends LabTest {
    CpTest() {
        super("cp");
    }
}
