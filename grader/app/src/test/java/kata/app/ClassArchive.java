package kata.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import kata.engine.os.HostSystem;

/** The archive of kata.jar's classes that the launcher would make. It spares each JVM of a test seconds. */
final class ClassArchive {
    static final Path FILE = make(Checkout.JAR.resolveSibling("tests-" + Runtime.version() + ".jsa"));

    private ClassArchive() {}

    /** A class's jobs take their class path and their archive from the JVM that starts them. */
    static void useInJobs() {
        System.setProperty("java.class.path", Checkout.JAR.toString());
        System.setProperty("kata.archive", FILE.toString());
    }

    private static Path make(Path file) {
        try (FileChannel turn =
                FileChannel.open(Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (file.toFile().lastModified() < Checkout.JAR.toFile().lastModified()) {
                Checkout.Result made = Checkout.run(
                        Checkout.ROOT,
                        List.of(
                                HostSystem.JAVA.toString(),
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                "-XX:ArchiveClassesAtExit=" + file,
                                "-jar",
                                Checkout.JAR.toString(),
                                "warm-up"));
                assertThat(made.status()).as(made.output()).isZero();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
