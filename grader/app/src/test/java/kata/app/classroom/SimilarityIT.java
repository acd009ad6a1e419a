package kata.app.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.app.Checkout;
import kata.engine.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "exhaustive", matches = ".*", disabledReason = "Dolos takes minutes to install")
class SimilarityIT {
    private static final String RANK = """
        import { Dolos } from "@dodona/dolos-lib";
        const report = await new Dolos({ language: "java" }).analyzePaths([process.argv[1]]);
        const best = report.allPairs().sort((a, b) => b.similarity - a.similarity)[0];
        console.log([best.leftFile, best.rightFile].map(file => file.extra.fullName).sort().join(" and "));
        """;

    @TempDir
    Path folder;

    @Test
    void dolosRanksAPlantedCopyFirst() {
        Path dolos = Checkout.requireFolder("KATA_DOLOS", "a folder with Dolos's library");
        Path work = folder.resolve("class");
        Checkout.copy(Checkout.ROOT.resolve("docs/examples/class"), work);
        String original = Checkout.attempt("head-by-lines");
        Folders.write(work.resolve("original/Head.java"), original);
        Folders.write(
                work.resolve("copy/Head.java"),
                "// All my own work.\n" + original.replace("args", "words").replace("line", "row"));
        assertThat(Checkout.kataHere("class", work, "--lab", "head", "--sandbox", "off", "--out", folder.resolve("out"))
                        .status())
                .isZero();
        assertThat(Checkout.run(
                                dolos,
                                List.of(
                                        Checkout.require("node").toString(),
                                        "--input-type=module",
                                        "--eval",
                                        RANK,
                                        folder.resolve("out/similarity/dolos/info.csv")
                                                .toString()))
                        .output())
                .isEqualToIgnoringNewLines("copy and original");
    }
}
