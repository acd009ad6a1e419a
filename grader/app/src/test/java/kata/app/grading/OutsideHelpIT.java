package kata.app.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import kata.app.Checkout;
import kata.app.grading.reference.Reference;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.os.ProcessTable;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutsideHelpIT {
    private static final Course COURSE = Course.read(Checkout.ROOT);

    private static List<String> doubts(String lab, Sources sources, Sandbox sandbox) {
        try (LabCompiler compiler = new LabCompiler(sources)) {
            return OutsideHelp.doubts(
                    new BuildResult.Ready(compiler.build(COURSE.lab(lab)).require(lab)), sandbox);
        }
    }

    private static Sandbox otherUser() {
        assumeTrue(ProcessTable.isRoot(), "only root can become another user");
        return Sandbox.untriedOtherUser();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Runtime.getRuntime().exec(a); | true",
                "java.util.function.Function<String[], Object> f = ProcessBuilder::new; | true",
                "Class.forName(a[0]); | false",
                "java.lang.invoke.MethodHandles.lookup(); | false",
                "new java.net.Socket(); | false",
                "System.loadLibrary(a[0]); | false"
            })
    void eachWayOutIsFlagged(String code, boolean evenWithoutASandbox) {
        Sources sources = new Sources(
                List.of(new SourceFile(
                        "Hello.java",
                        "class Hello { public static void main(String[] a) throws Exception { " + code + " } }")),
                List.of());
        assertThat(doubts("hello", sources, Sandbox.NONE)).hasSize(evenWithoutASandbox ? 1 : 0);
        assertThat(doubts("hello", sources, otherUser())).hasSize(1);
    }

    @Test
    void noReferenceIs() {
        assertThat(COURSE.labIds())
                .allSatisfy(lab -> assertThat(doubts(
                                lab, Reference.require(COURSE, COURSE.lab(lab)).sources(), otherUser()))
                        .as(lab)
                        .isEmpty());
    }
}
