package find;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and the classes of properties beside this one. */
class FindTest extends LabTest {
    FindTest() {
        super("find");
    }
}
