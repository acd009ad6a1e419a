package hello;

import kata.harness.LabTest;

/** Runs the lab stage by stage: the golden cases in ../../cases, and {@link HelloProperties}. */
class HelloTest extends LabTest {
    HelloTest() {
        super("hello");
    }
}
