package kata.engine.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import kata.engine.SampleLabs;
import kata.engine.course.Course;
import kata.engine.io.KataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under java = 17 every JDK must give the same answers. */
class JavaLevelIT {
    @TempDir
    Path folder;

    private Candidate compiled(int level, String source) {
        SampleLabs.lab(folder);
        SampleLabs.write(folder, "course.toml", "title = 't'\nlabs = ['demo']\njava = " + level);
        try (LabCompiler compiler =
                SampleLabs.builder(source.startsWith("=") ? source.substring(1) : SampleLabs.demo("", source))) {
            return compiler.choice(Course.read(folder).lab("demo")).candidates().get(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   18 | Math.ceilDiv(1, 2);
   19 | try (var pool = java.util.concurrent.Executors.newCachedThreadPool()) { }
   19 | Thread.sleep(java.time.Duration.ZERO);
   21 | new ArrayList<String>().getFirst().length();
   21 | "a".indexOf("a", 0, 1);
   21 | List.of(List.of(1)).stream().map(List::getLast);
   21 | SequencedMap<String, String> map = null;
   21 | Thread.ofVirtual();
   21 | Object o = 1; switch (o) { case String s -> { } default -> { } }
   21 | record P(int x) {} Object o = 1; if (o instanceof P(int x)) { }
   22 | for (String _ : args) { }
   25 | IO.println("a");
   25 | =class Demo { void main() { } }
   25 | =void main() { IO.println("{"); }
   25 | =import module java.base; class Demo { public static void main(String[] a) { } }
   """)
    void newerCodeIsFlaggedWithItsVersion(int version, String source) {
        Candidate candidate = compiled(17, source);
        assertThat(candidate.build()).isNotInstanceOf(BuildResult.Ready.class);
        assertThat(candidate.review())
                .singleElement()
                .asString()
                .contains("needs Java " + version, "compiled for Java 17");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thread.sleep(\"1\");",
                "Thread.sleep(unknown);",
                "\"a\".getFirst();",
                "int x = ; // case String s ->",
                "new ArrayList<String>().getFirst(1);",
                "try (String s = \"\") { }",
                "=class Demo { } } public static void main(String[] a) { } }",
                "=class Demo { static void Main(String[] a) { } }"
            })
    void anOrdinaryMistakeIsNot(String source) {
        Candidate candidate = compiled(17, source);
        assertThat(candidate.build()).isNotInstanceOf(BuildResult.Ready.class);
        assertThat(candidate.review()).isEmpty();
    }

    @Test
    void theLevelFixesLanguageAndLibrary() {
        assertThat(compiled(11, "\"a\".strip();").build()).isInstanceOf(BuildResult.Ready.class);
        assertThat(compiled(11, "record P() {}").review().toString()).contains("needs Java 16");
        assertThat(compiled(11, "\"%s\".formatted(1).indent(1); HexFormat.of();")
                        .review()
                        .toString())
                .contains("needs Java 17");
    }

    @Test
    void aJdkThatIsTooOldIsNobodysZero() {
        assertThatThrownBy(() -> compiled(99, ""))
                .isInstanceOf(KataException.class)
                .hasMessageContaining("asks for Java 99");
    }
}
