package kata.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Fails the build if too few of the grader's branches were reached. JaCoCo's own check sees only one module. */
public final class CoverageGate {
    private CoverageGate() {}

    /** The arguments are JaCoCo's aggregate CSV and the least percentage. */
    public static void main(String[] args) throws IOException {
        long covered = 0;
        long all = 0;
        for (CSVRecord type : CSVParser.parse(
                Files.readString(Path.of(args[0])),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            covered += Long.parseLong(type.get("BRANCH_COVERED"));
            all += Long.parseLong(type.get("BRANCH_COVERED")) + Long.parseLong(type.get("BRANCH_MISSED"));
        }
        String figure = "The grader's tests reach " + covered + " of " + all + " branches";
        if (all == 0 || covered * 100 < all * Long.parseLong(args[1])) {
            throw new IllegalStateException(figure + ", which is under " + args[1] + "%. See " + args[0]);
        }
        System.out.println(figure + ".");
    }
}
