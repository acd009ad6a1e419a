package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "exhaustive", matches = ".*", disabledReason = "it waits for several long time-outs")
class SlowHeadIT {
    @Test
    void copyingByteByByteCostsTheHeavyChecksInBothRunners() {
        Lab lab = LabAudits.COURSE.lab("head");
        Sources reference = Reference.require(LabAudits.COURSE, lab).sources();
        String unbuffered =
                "class Unbuffered extends java.io.FilterOutputStream { Unbuffered() { super(new java.io.FileOutputStream(java.io.FileDescriptor.out)); } }";
        List<SourceFile> files = reference.files().stream()
                .map(file -> file.text().contains(STDOUT)
                        ? new SourceFile(file.path(), file.text().replace(STDOUT, "new Unbuffered()") + unbuffered)
                        : file)
                .toList();
        LabResult result;
        try (LabCompiler compiler = new LabCompiler(new Sources(files, List.of()));
                RunnerAgreement agreement = new RunnerAgreement(Checks.load(lab))) {
            result = agreement.assertAlike("byte by byte", compiler.build(lab).require("The slow head"));
        }
        assertThat(result.stages())
                .flatMap(StageResult::checks)
                .filteredOn(check -> !check.passed())
                .map(CheckResult::id)
                .containsExactly("prints-a-line-larger-than-the-heap", "prints-more-bytes-than-fit-the-heap");
    }

    private static final String STDOUT = "new FileOutputStream(FileDescriptor.out)";
}
