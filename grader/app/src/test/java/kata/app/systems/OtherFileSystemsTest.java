package kata.app.systems;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.engine.os.FileSystemProbe;
import kata.engine.os.NotOnThisPlatform;
import kata.engine.run.Invocation;
import kata.engine.run.Requirements;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What Linux can imitate of macOS and of Windows. */
class OtherFileSystemsTest {
    private static final Requirements MAC = on(
            Configuration.osX().toBuilder().setAttributeViews("basic", "posix").build());
    private static final Requirements WINDOWS =
            on(Configuration.windows().toBuilder().setSupportedFeatures().build());

    private static Requirements on(Configuration system) {
        return new Requirements(
                new FileSystemProbe(Jimfs.newFileSystem(system).getPath("").toAbsolutePath()));
    }

    private static String lack(Requirements system, Tree files, String... args) {
        try {
            system.check(Invocation.of(List.of(args)).withFiles(files));
            return "";
        } catch (NotOnThisPlatform e) {
            return e.getMessage();
        }
    }

    private static Tree files(String... names) {
        return Stream.of(names)
                .map(name -> Tree.EMPTY.withFile(name, Text.EMPTY))
                .reduce(Tree.EMPTY, Tree::plus);
    }

    @Test
    void macOsLacksOnlyNamesThatDifferInCaseOrForm() {
        assertThat(lack(MAC, files("saw", "Saw"))).contains("case matters");
        assertThat(lack(MAC, files("shed/Saw"), "shed", "saw")).contains("case matters");
        assertThat(lack(MAC, files("a.txt"), "-name", "*.TXT")).contains("case matters");
        assertThat(lack(MAC, files("caf\u00e9", "cafe\u0301"))).isNotEmpty();
        assertThat(lack(
                        MAC,
                        files("caf\u00e9", "a*", "garden")
                                .withLink("l", "a*")
                                .with("x", new Entry.File(Text.EMPTY).withMode(0755)),
                        "-R",
                        "garden"))
                .isEmpty();
    }

    @Test
    void windowsAlsoLacksLinksModesAndSomeNames() {
        assertThat(lack(WINDOWS, Tree.EMPTY.withLink("l", "x"))).contains("symbolic links");
        assertThat(lack(WINDOWS, files("x").with("y", new Entry.HardLink("x")))).contains("hard links");
        assertThat(lack(WINDOWS, Tree.EMPTY.with("x", new Entry.File(Text.EMPTY).withMode(0755))))
                .contains("permissions");
        assertThat(List.of("a*", "a:b", "a\\b", "..\\b"))
                .allMatch(name -> lack(WINDOWS, files(name)).contains("file name"));
        assertThat(lack(WINDOWS, files("two words", "\u5ddd.txt", "d/it's"), "*"))
                .isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void linuxLacksNothing() {
        assertThat(lack(
                        Requirements.HERE,
                        files("saw", "Saw", "caf\u00e9", "cafe\u0301", "a\\*\n", "con")
                                .withLink("l", "x")
                                .withFile("huge", Text.sparse(1L << 36)),
                        "SAW",
                        "/dev/stdin"))
                .isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTemporaryFolderMayLieBehindALink(@TempDir Path folder) throws IOException {
        Path link =
                Files.createSymbolicLink(folder.resolve("var"), Files.createDirectories(folder.resolve("private/var")));
        List<String> command = Checkout.jar(
                "grade", Checkout.PLAIN_SOLUTIONS.resolve("pwd").toString(), "--lab", "pwd", "--sandbox", "off");
        command.add(1, "-Djava.io.tmpdir=" + link + "/");
        assertThat(Checkout.run(folder, command).output())
                .contains("Total: 100 of 100")
                .doesNotContain("partial");
    }
}
