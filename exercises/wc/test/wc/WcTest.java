package wc;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and the properties beside this file. */
class WcTest extends LabTest {
    WcTest() {
        super("wc");
    }
}
