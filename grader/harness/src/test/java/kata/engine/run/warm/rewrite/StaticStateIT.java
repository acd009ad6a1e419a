package kata.engine.run.warm.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kata.engine.SampleLabs;
import kata.engine.build.LabCompiler;
import kata.engine.io.Folders;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaticStateIT {
    @TempDir
    Path folder;

    private boolean isAbsent(String members) {
        try (LabCompiler compiler = SampleLabs.builder(SampleLabs.demo(members, ""))) {
            Path classes =
                    SampleLabs.program(compiler.build(SampleLabs.lab(folder))).classes();
            return StaticState.isAbsent(ClassRewriter.parse(Folders.filesEnding(classes, ".class").stream()
                    .map(Folders::read)
                    .toList()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int mutableButNotStatic; static final int N = 3; record Pair(int[] a) {}",
                "static final Map<String, List<Integer>> M = Map.of(\"a\", List.of(1)); static final java.util.regex.Pattern P = java.util.regex.Pattern.compile(\"a\");",
                "enum E { A(\"a\"); final String s; E(String s) { this.s = s; } } int f(E e) { assert e != null; switch (e) { case A: return 1; default: return 0; } }"
            })
    void constantsRememberNothing(String members) {
        assertThat(isAbsent(members)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static int count;",
                "static final int[] A = {0};",
                "static final int[][] A = new int[1][1];",
                "static final Object L = List.of(new String[1], \"\");",
                "static final List<String> L = new ArrayList<>();",
                "static final String S = System.getenv(\"A\");",
                "static final InputStream IN = System.in;",
                "static final int N = f(); static int f() { return 1; }",
                "static { System.out.print(1); }",
                "interface I { StringBuilder B = new StringBuilder(); }",
                "static final Runnable R = () -> {};",
                "enum E { A; int count; }",
                "enum E { A; final int[] counts = {0}; }",
                "enum E { A { int count; } }",
                "enum E { A; static final E[] ALL = values(); }",
                "enum E { A; static final Object O = $values(1); static Object $values(int n) { return new int[n]; } }"
            })
    void anythingElseMay(String members) {
        assertThat(isAbsent(members)).isFalse();
    }
}
