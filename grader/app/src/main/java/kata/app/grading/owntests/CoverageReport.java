package kata.app.grading.owntests;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.sources.Sources;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IBundleCoverage;
import org.jacoco.core.tools.ExecFileLoader;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.ISourceFileLocator;
import org.jacoco.report.html.HTMLFormatter;
import org.jspecify.annotations.Nullable;

/** How much of a learner's code their tests reach, and the page that shows it line by line. */
public record CoverageReport(int coveredLines, int lines, int coveredBranches, int branches, Path page) {
    static CoverageReport write(String lab, Path classes, Path data, Sources sources, Path folder) {
        try {
            ExecFileLoader runs = new ExecFileLoader();
            if (Files.exists(data)) {
                runs.load(data.toFile());
            }
            CoverageBuilder builder = new CoverageBuilder();
            new Analyzer(runs.getExecutionDataStore(), builder).analyzeAll(classes.toFile());
            IBundleCoverage bundle = builder.getBundle(lab);
            Folders.delete(folder);
            IReportVisitor pages = new HTMLFormatter().createVisitor(new FileMultiReportOutput(folder.toFile()));
            pages.visitInfo(List.of(), runs.getExecutionDataStore().getContents());
            pages.visitBundle(bundle, new Locator(sources));
            pages.visitEnd();
            return new CoverageReport(
                    bundle.getLineCounter().getCoveredCount(),
                    bundle.getLineCounter().getTotalCount(),
                    bundle.getBranchCounter().getCoveredCount(),
                    bundle.getBranchCounter().getTotalCount(),
                    folder.resolve("index.html"));
        } catch (IOException e) {
            throw KataException.cannot("write", folder, e);
        }
    }

    private record Locator(Sources sources) implements ISourceFileLocator {
        @Override
        public @Nullable Reader getSourceFile(String packageName, String fileName) {
            return sources.files().stream()
                    .filter(file -> fileName.equals(file.stem() + ".java"))
                    .max(Comparator.comparing(file -> file.path().endsWith(packageName + "/" + fileName)))
                    .map(file -> new StringReader(file.text()))
                    .orElse(null);
        }

        @Override
        public int getTabWidth() {
            return 4;
        }
    }
}
