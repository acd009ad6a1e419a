package kata.app.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import kata.app.files.Template;
import kata.app.files.ZipWriter;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes the zip that a grading service runs: an entry script, the grader, and the course without its solutions. */
public final class BundleExport {

    /** What only learners' commands and kata handout need. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(net/bytebuddy|uk/org/webcompere|org/jline|org/pitest|win32-[^/]*|kata/kit|kata/course)/.*");

    private BundleExport() {}

    public static void write(GradingService service, GradingPlan plan, Path file) {
        Map<String, byte[]> files = new TreeMap<>(service.bundleFiles(plan));
        if (Files.isDirectory(file)) {
            throw new KataException(file + " is a folder. Name the zip to write, such as autograder.zip.");
        }
        Grader.requireSound(plan);
        try {
            files.put("kata.jar", slimJar());
            byte[] zip = zip(files);
            service.requireFits(zip.length);
            Folders.write(file, zip);
        } catch (IOException e) {
            throw KataException.cannot("write", file, e);
        }
    }

    /** A script from the service's templates, with the options that repeat the plan inside the bundle. */
    public static byte[] script(Class<? extends GradingService> service, String name, GradingPlan plan) {
        String options = plan.assignment()
                        .map(chosen -> "--assignment " + chosen.name() + " ")
                        .orElse(plan.labs().stream()
                                .map(lab -> "--lab " + lab + " ")
                                .collect(joining()))
                + "--seed " + plan.seed() + (plan.hidden().isPresent() ? " --hidden hidden" : "");
        return Template.fill(service, name, Map.of("options", options)).getBytes(UTF_8);
    }

    /** Its entries are not compressed: the archive around it then packs them together, which is much tighter. */
    private static byte[] slimJar() throws IOException {
        Path jar = ClassPathFiles.origin(BundleExport.class);
        if (Files.isDirectory(jar)) {
            throw new KataException("Only kata.jar can export itself. Run ./kata export.");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream slim = new ZipOutputStream(bytes)) {
            slim.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file :
                    new ClassPathFiles(BundleExport.class, "").files().entrySet()) {
                if (!LEFT_OUT.matcher(file.getKey()).matches()) {
                    slim.putNextEntry(ZipWriter.undated(file.getKey()));
                    slim.write(file.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                entry.setTime(ZipWriter.undated(file.getKey()).getTime());
                boolean script = !file.getKey().contains("/") && !file.getKey().endsWith(".jar");
                entry.setUnixMode(UnixStat.FILE_FLAG | (script ? 0755 : 0644));
                zip.putArchiveEntry(entry);
                zip.write(file.getValue());
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
