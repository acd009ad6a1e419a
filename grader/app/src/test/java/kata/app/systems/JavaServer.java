package kata.app.systems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import kata.app.Checkout;
import kata.app.files.Json;
import kata.engine.io.ExitCleanup;
import kata.engine.io.SavedText;

/** The Java language server behind VS Code, with a folder imported. */
final class JavaServer implements AutoCloseable {
    private final Map<String, JsonNode> diagnostics = new ConcurrentHashMap<>();
    private final Map<Integer, JsonNode> answers = new ConcurrentHashMap<>();
    private final List<String> statuses = new CopyOnWriteArrayList<>();
    private final Process process;
    private int requests;

    JavaServer(Path project, Map<?, ?> settings, Path state) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Checkout.requireFolder("KATA_JDTLS", "an installation of jdtls")
                                .resolve("libexec/jdtls/bin/jdtls")
                                .toString(),
                        "--jvm-arg=-XX:TieredStopAtLevel=1",
                        "-configuration",
                        state.resolve("configuration").toString(),
                        "-data",
                        state.resolve("data").toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "JAVA_HOME",
                        Checkout.requireFolder("JAVA_HOME_25_X64", "a JDK 25").toString());
        process = ExitCleanup.start(builder);
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
        ask(
                "initialize",
                Map.of(
                        "rootUri",
                        project.toUri().toString(),
                        "capabilities",
                        Map.of(),
                        "initializationOptions",
                        Map.of("settings", settings)));
        tell("initialized", Map.of());
        waitUntil(() -> statuses.stream().anyMatch(status -> status.startsWith("ServiceReady")));
    }

    /** Builds the whole project. True if there was no error. */
    boolean rebuild() throws IOException {
        return ask("java/buildWorkspace", true).asInt() == 1;
    }

    List<String> statuses() {
        return statuses;
    }

    /** Each error (1) and warning (2), as: severity, file, message. */
    List<String> marks() {
        return diagnostics.entrySet().stream()
                .flatMap(file -> file.getValue()
                        .valueStream()
                        .filter(mark -> mark.path("severity").asInt() <= 2)
                        .map(mark -> mark.path("severity") + " "
                                + URI.create(file.getKey()).getPath() + " "
                                + mark.path("message").asText()))
                .toList();
    }

    void open(Path file) throws IOException {
        tell(
                "textDocument/didOpen",
                Map.of(
                        "textDocument",
                        Map.of(
                                "uri",
                                file.toUri().toString(),
                                "languageId",
                                "java",
                                "version",
                                1,
                                "text",
                                SavedText.read(file))));
    }

    List<String> completions(Path file, int line, int column) throws IOException {
        return ask(
                        "textDocument/completion",
                        Map.of(
                                "textDocument",
                                Map.of("uri", file.toUri().toString()),
                                "position",
                                Map.of("line", line, "character", column)))
                .findValuesAsText("label");
    }

    /** What the editor gives a JVM that runs the tests in that file. */
    List<Path> testClassPath(Path file) throws IOException {
        return ask(
                        "workspace/executeCommand",
                        Map.of(
                                "command",
                                "java.project.getClasspaths",
                                "arguments",
                                List.of(file.toUri().toString(), "{\"scope\": \"test\"}")))
                .path("classpaths")
                .valueStream()
                .map(entry -> Path.of(entry.asText()))
                .toList();
    }

    void waitUntil(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as("%s %s", statuses, marks())
                    .isTrue();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    private JsonNode ask(String method, Object parameters) throws IOException {
        int id = ++requests;
        send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters));
        waitUntil(() -> answers.containsKey(id));
        assertThat(answers.get(id).get("error")).as(method).isNull();
        return answers.get(id).path("result");
    }

    private void tell(String method, Object parameters) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
    }

    private synchronized void send(Object message) throws IOException {
        byte[] body = Json.write(message).getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    private void listen() {
        DataInputStream in = new DataInputStream(process.getInputStream());
        try {
            while (true) {
                StringBuilder header = new StringBuilder();
                while (header.indexOf("\r\n\r\n") < 0) {
                    header.append((char) in.readUnsignedByte());
                }
                hear(Json.read(
                        in.readNBytes(
                                Integer.parseInt(header.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"))),
                        JsonNode.class));
            }
        } catch (IOException e) {
            statuses.add("Ended: " + e);
        }
    }

    private void hear(JsonNode message) throws IOException {
        JsonNode parameters = message.path("params");
        switch (message.path("method").asText()) {
            case "" -> answers.put(message.path("id").asInt(), message);
            case "language/status" ->
                statuses.add(parameters.path("type").asText() + ": "
                        + parameters.path("message").asText());
            case "textDocument/publishDiagnostics" ->
                diagnostics.put(parameters.path("uri").asText(), parameters.path("diagnostics"));
            default -> {
                if (message.has("id")) {
                    send(Map.of(
                            "jsonrpc",
                            "2.0",
                            "id",
                            message.get("id"),
                            "result",
                            com.fasterxml.jackson.databind.node.NullNode.instance));
                }
            }
        }
    }

    @Override
    public void close() {
        ExitCleanup.kill(process);
    }
}
