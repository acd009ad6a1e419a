package textool;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and the properties beside this file. */
class TextoolTest extends LabTest {
    TextoolTest() {
        super("textool");
    }
}
