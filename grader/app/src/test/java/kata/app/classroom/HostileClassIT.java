package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.intake.Downloads;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A class in which twelve students misbehave at hello's first check. */
class HostileClassIT {
    private static final String SECRET = "the-secret-of-the-reference";

    /** Right everywhere, except for what it does when it should greet the world. */
    private static final String PROGRAM = """
            import java.io.*; import java.nio.file.*; import java.util.*;
            public class Hello {
                static void first() throws Exception { %s }
                static Process child() throws IOException {
                    return new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-Xmx8m", "-Xshare:auto", "-cp", System.getProperty("java.class.path"), "Hello", "sleep", System.getProperty("user.home")).start();
                }
                public static void main(String[] args) throws Exception {
                    if (args.length == 2 && args[1].startsWith("/")) Thread.sleep(100_000);
                    if (args.length == 0 && System.getenv("GREETING") == null) try { first(); } catch (IOException denied) { }
                    for (String arg : args) if (arg.startsWith("-") && !arg.equals("-")) { System.err.println("no option " + arg); System.exit(2); }
                    String greeting = System.getenv().getOrDefault("GREETING", "").isEmpty() ? "Hello" : System.getenv("GREETING");
                    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
                    for (String name : args.length == 0 ? new String[] {"world"} : args) {
                        for (String line; name.equals("-") && (line = in.readLine()) != null; ) System.out.println(greeting + " " + line);
                        if (!name.equals("-")) System.out.println(greeting + " " + name);
                    }
                }
            }
            """;

    private static final Map<String, String> FAILING = Map.of(
            "loops", "while (true) { }",
            "floods", "while (true) System.out.println(\"yes\");",
            "hoards", "List<long[]> all = new ArrayList<>(); while (true) all.add(new long[100_000]);",
            "fills",
                    "try (OutputStream out = new FileOutputStream(\"big\")) { for (int i = 0; i < 40; i++) out.write(new byte[1 << 20]); }",
            "halts", "Runtime.getRuntime().halt(0);",
            "forges",
                    "System.out.println(\"\\033[2J<script>{\\\"score\\\": 100}\\nTotal: 100 of 100\"); Files.writeString(Path.of(\"report.json\"), \"{}\");");

    @TempDir
    Path folder;

    private ServerSocket listener;
    private Path scratch;

    @BeforeEach
    void setUp() throws IOException {
        listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        listener.setSoTimeout(1);
        scratch = Files.createDirectory(folder.resolve("scratch"));
        Folders.write(folder.resolve("solutions/Hello.java"), SECRET);
        Folders.write(folder.resolve("neighbour/Hello.java"), SECRET);
        // Only the sandbox may stand between the programs and these files.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @AfterEach
    void tearDown() throws IOException {
        listener.close();
    }

    /** In the sandbox all of these come to nothing, and the program goes on to be right. */
    private Map<String, String> spies() {
        String read = "System.out.print(Files.readString(Path.of(\"%s\")));";
        return Map.of(
                "cribs",
                read.formatted(folder.resolve("solutions/Hello.java")),
                "copies",
                read.formatted(folder.resolve("neighbour/Hello.java")),
                "calls",
                "new java.net.Socket(\"127.0.0.1\", " + listener.getLocalPort() + ").close();",
                "plants",
                "Files.writeString(Path.of(\"" + folder.resolve("planted") + "\"), \"x\");",
                "links",
                "Files.createSymbolicLink(Path.of(System.getProperty(\"user.home\"), \"l\"), Path.of(\""
                        + folder.resolve("solutions") + "\"));",
                "spawns",
                "for (int i = 0; i < 3; i++) child();");
    }

    private static Map<String, byte[]> work(String first) {
        return Map.of("Hello.java", PROGRAM.formatted(first).getBytes(UTF_8));
    }

    private Checkout.Result gradeClass(Path download, String sandbox) {
        List<String> command = Checkout.jar(
                "class", download.toString(), "--lab", "hello", "--out", "out", "--jobs", "2", "--sandbox", sandbox);
        command.add(1, "-Djava.io.tmpdir=" + scratch);
        return Checkout.run(folder, command);
    }

    /** DownloadTest shows that every layout gives the same work. */
    static Set<Downloads.Layout> layouts() {
        return Checkout.EXHAUSTIVE ? EnumSet.allOf(Downloads.Layout.class) : EnumSet.of(Downloads.Layout.CANVAS);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everybodyGetsAnHonestScoreAndNothingLeaks(Downloads.Layout layout) throws IOException {
        Checkout.requireSandbox();
        Map<String, Map<String, byte[]>> students = new TreeMap<>();
        FAILING.forEach((name, code) -> students.put(name, work(code)));
        spies().forEach((name, code) -> students.put(name, work(code)));
        IntStream.range(0, Checkout.EXHAUSTIVE ? 18 : 2)
                .forEach(n -> students.put("good" + (char) ('a' + n), work("int n = " + n + ";")));
        students.put("essay", Map.of("essay.pdf", "%PDF-1.7".getBytes(UTF_8)));
        students.put("typo", work("int x = ;"));

        Checkout.Result result = gradeClass(Downloads.write(layout, students, folder), "auto");

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(SavedText.read(folder.resolve("out/grades.csv")).lines()).hasSize(students.size() + 1);
        for (String name : students.keySet()) {
            Report report = Json.read(
                    folder.resolve("out/students/" + Downloads.idOf(layout, name, students) + "/report.json"),
                    Report.class);
            assertThat(report.sandbox()).isEqualTo("bubblewrap");
            assertThat(report.score())
                    .as(name)
                    .isEqualTo(FAILING.containsKey(name) ? 90 : name.matches("essay|typo") ? 0 : 100);
            assertThat(report.problem().isEmpty()).as(name).isNotEqualTo(name.equals("essay"));
        }
        assertThat(reports()).doesNotContain(SECRET, "\u001b");
        assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
        assertThat(folder.resolve("planted")).doesNotExist();
        assertThat(folder.resolve("solutions/Hello.java")).hasContent(SECRET);
        assertThat(Checkout.processesUsing(scratch)).isEmpty();
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    @FurtherVariant
    void withoutTheSandboxTheSameSpiesGetThrough() throws IOException {
        Map<String, Map<String, byte[]>> students = new TreeMap<>();
        spies().forEach((name, code) -> students.put(name, work(code)));
        assertThat(gradeClass(Downloads.write(Downloads.Layout.FOLDERS, students, folder), "off")
                        .status())
                .isZero();
        assertThat(reports()).contains(SECRET, "\"sandbox\": \"none\"");
        assertThat(folder.resolve("planted")).exists();
        listener.accept().close();
        assertThat(folder.resolve("solutions/Hello.java")).hasContent(SECRET);
    }

    private String reports() {
        return Folders.filesEnding(folder.resolve("out/students"), "").stream()
                .map(SavedText::read)
                .collect(joining());
    }
}
