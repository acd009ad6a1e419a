package hello;

import static kata.harness.RunAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import uk.org.webcompere.systemstubs.jupiter.SystemStub;
import uk.org.webcompere.systemstubs.jupiter.SystemStubsExtension;
import uk.org.webcompere.systemstubs.stream.SystemOut;

/** This file is yours. Add tests, then run: ./kata test hello --mine */
@ExtendWith(SystemStubsExtension.class)
class MyHelloTest {
    private final Tool hello = Tool.of("hello");

    @SystemStub
    private SystemOut out;

    // From outside, as a user sees it. A test of this kind fits any program that does what the handout asks.
    @Test
    void greetsTheWorld() {
        assertThat(hello.run()).succeeds().printed("Hello world\n");
    }

    // A unit test calls your code directly. It must not reach System.exit, which would end the tests too.
    @Test
    void mainPrintsOneLine() throws Exception {
        Hello.main(new String[0]);
        assertThat(out.getLines()).containsExactly("Hello world");
    }
}
