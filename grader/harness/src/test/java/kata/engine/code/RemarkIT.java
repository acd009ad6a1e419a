package kata.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemarkIT {
    @TempDir
    Path folder;

    private List<Remark> remarksOn(String main) {
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo("", main))) {
            return Remark.on(
                    SampleLabs.program(compiler.build(SampleLabs.lab(folder))).code());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        InputStream in = new BufferedInputStream(new FileInputStream("a")); in.read(); # in is never closed
        Files.lines(Path.of("a")).forEach(System.out::println);                        # This stream is never closed
        try { System.in.read(); } catch (IOException e) {}                             # drops the IOException
        "a".getBytes();                                                                # getBytes uses the default charset
        new Scanner(System.in);                                                        # new Scanner uses the default charset
        """)
    void aHabitDrawsARemarkAtItsLine(String main, String text) {
        assertThat(remarksOn(main))
                .singleElement()
                .asString()
                .startsWith("Demo.java, line 5: ")
                .contains(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "try (InputStream in = new FileInputStream(\"a\")) { in.read(); }",
                "InputStream in = new FileInputStream(\"a\"); in.close();",
                "InputStream in = new FileInputStream(\"a\"); try (in) { in.read(); }",
                "OutputStream out = new FileOutputStream(FileDescriptor.out); out.write(1);",
                "try { System.in.read(); } catch (IOException e) { /* The end is as good. */ }",
                "new Scanner(\"text\"); new String(new char[0]); new String(); new Scanner(System.in, \"UTF-8\");"
            })
    void soundCodeDrawsNone(String main) {
        assertThat(remarksOn(main)).isEmpty();
    }

    @Test
    void thereAreThreeAtMost() {
        String longMethod = "args.clone();\n".repeat(100);
        assertThat(remarksOn(longMethod)).singleElement().asString().contains("main has a hundred lines");
        assertThat(
                        remarksOn(
                                longMethod
                                        + "Reader in = new FileReader(\"a\"); try { in.read(); } catch (IOException e) {} \"\".getBytes();"))
                .hasSize(3);
    }
}
