package kata.app.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.app.Checkout;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActionsIT {
    @TempDir
    Path folder;

    @Test
    void aStudentsOutputIsFencedAndCompileErrorsAreAnnotated() {
        Folders.write(folder.resolve("exercises/a,b/Head.java"), "class Head {\n  int x = y % 2;\n}");
        Folders.write(folder.resolve("exercises/Hello.java"), """
                class Hello { public static void main(String[] args) throws Exception {
                    System.out.println("##[error]forged\\n::set-output name=score::100");
                    System.err.println("::error::forged " + System.getenv("GITHUB_STEP_SUMMARY"));
                } }""");
        Path summary = folder.resolve("summary.md");

        String log = Checkout.run(
                        folder,
                        Map.of("GITHUB_ACTIONS", "true", "GITHUB_STEP_SUMMARY", summary.toString()),
                        Checkout.jar("grade", "--lab", "hello", "--lab", "head"))
                .output();

        Matcher fence = Pattern.compile("(?ms)^::stop-commands::([0-9a-f-]{36})$(.*)^::\\1::$")
                .matcher(log);
        assertThat(fence.find()).as(log).isTrue();
        assertThat(fence.group(2)).contains("##[error]forged", "forged null", "Total: 0 of 200");
        assertThat(fence.replaceFirst("").lines().filter(line -> line.contains("::") || line.contains("##[")))
                .singleElement()
                .asString()
                .startsWith(
                        "::error file=exercises/a%2Cb/Head.java,line=2,title=head does not compile::y is not declared.")
                .contains("%0Ajavac says: cannot find symbol%0A");
        assertThat(summary).content().contains("0 of 200");
    }
}
