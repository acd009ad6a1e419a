package kata.app.grading.owntests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvocationCodecTest {
    private static final Invocation PLAIN = Invocation.of(List.of("-n", "a b", "/scratch/work/x", "a..b"));
    private static final Tree TREE = Tree.EMPTY
            .withFile("d/plain", Text.of(new byte[] {-1, 0}))
            .with("d/tool", new Entry.File(Text.EMPTY, true, 0750, Instant.EPOCH))
            .with("d/data", new Entry.File(Text.EMPTY).withExecutable(false))
            .withLink("link", "d")
            .with("twin", new Entry.HardLink("d/plain"));

    private static InvocationCodec reading(byte[] bytes) {
        return new InvocationCodec(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    @Test
    void aRunAndItsOutcomeArriveAsTheyWereSent() throws IOException {
        Invocation call = PLAIN.withEnv("A", "\u00e9")
                .withStdin(Text.of("in"))
                .withFiles(TREE)
                .withFolder("d")
                .withLocale("tr-TR");
        Outcome outcome = new Outcome(
                Outcome.Ending.EXITED, 2, Text.of("out"), Text.of("err"), TREE.with("pipe", new Entry.Special()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        InvocationCodec.write(call, new DataOutputStream(bytes));
        InvocationCodec.write(outcome, new DataOutputStream(bytes));
        InvocationCodec received = reading(bytes.toByteArray());
        assertThat(received.call()).isEqualTo(call);
        assertThat(received.outcome()).isEqualTo(outcome);
        assertThat(InvocationCodec.objection(call)).isEmpty();
        assertThat(InvocationCodec.fits(call)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"501, 0, too many", "1, -1, too large", "1, 9000000, too large"})
    void sizesFromALearnersTestsAreNotBelieved(int count, int size, String complaint) {
        assertThatThrownBy(() -> reading(ByteBuffer.allocate(8)
                                .putInt(count)
                                .putInt(size)
                                .array())
                        .strings())
                .hasMessage(complaint);
    }

    @Test
    void aRunThatCouldLeaveItsFolderIsRefused() {
        Stream<Invocation> words = Stream.of("/etc/x", "..", "a/../..", "-o/x", "--out=../x", "a\0", "x".repeat(5000))
                .map(word -> Invocation.of(List.of(word)));
        Stream<Invocation> others = Stream.of(
                PLAIN.withLocale("-"),
                PLAIN.withEnv("A=B", ""),
                PLAIN.withEnv("LD_PRELOAD", "x"),
                PLAIN.withEnv("HOME", "/root"),
                PLAIN.withFiles(TREE).withFolder("link"),
                PLAIN.withFiles(TREE.with("pipe", new Entry.Special())),
                PLAIN.withFiles(TREE.with("twin", new Entry.HardLink("link"))));
        assertThat(Stream.concat(words, others))
                .allSatisfy(call -> assertThat(InvocationCodec.objection(call)).isPresent());
    }

    @Test
    void aLargeRunDoesNotFit() {
        Text large = Text.of("x").repeat(InvocationCodec.LARGEST_TEXT + 1L);
        assertThat(List.of(
                        PLAIN.withStdin(large),
                        PLAIN.withFiles(Tree.EMPTY.withFile("f", large)),
                        PLAIN.withFiles(Tree.EMPTY.withFile("f", Text.sparse(1L << 40))),
                        Invocation.of(Collections.nCopies(501, "a"))))
                .noneMatch(InvocationCodec::fits);
    }
}
