package cat;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and the properties beside this file. */
class CatTest extends LabTest {
    CatTest() {
        super("cat");
    }
}
