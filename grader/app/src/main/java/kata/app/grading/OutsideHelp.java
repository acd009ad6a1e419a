package kata.app.grading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.build.BuildResult;
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import org.objectweb.asm.ClassReader;

/** Finds in a program's class files the ways to have its work done elsewhere, where the sandbox leaves them open. */
final class OutsideHelp {
    private static final Pattern STARTS_PROGRAMS = Pattern.compile("java/lang/(ProcessBuilder\\..*|Runtime\\.exec)");

    /** What the rest of the JDK offers cannot be listed, so all but these parts counts. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?!(java|javax|jdk|sun|com/sun|org/w3c|org/xml)/).*"
                    + "|java/(io|lang|lang/(ref|runtime|annotation)|math|nio(/channels|/charset|/file|/file/attribute)?|text|time(/\\w+)?|util(/concurrent(/\\w+)?|/function|/logging|/random|/regex|/stream|/zip)?)/[^/]*"
                    + "|java/lang/invoke/(LambdaMetafactory|StringConcatFactory)\\..*|java/security/MessageDigest\\..*|java/net/URI\\.(?!toURL).*");

    private static final Pattern HIDES_CALLS = Pattern.compile(
            "java/lang/((System|Runtime)\\.load.*|Class\\.(forName|newInstance|get(Declared)?(Method|Constructor|Field)s?)|ClassLoader\\..*|Module.*)"
                    + "|java/io/ObjectInputStream\\..*|java/util/(ServiceLoader|ResourceBundle)\\..*|java/nio/channels/\\w*(Socket|Datagram).*|java/util/logging/(SocketHandler|LogManager)\\..*");
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;

    private OutsideHelp() {}

    static List<String> doubts(BuildResult build, Sandbox sandbox) {
        if (sandbox.hidesTheSystem()
                || !(build instanceof BuildResult.Ready ready && ready.program() instanceof Program.Java program)) {
            return List.of();
        }
        List<String> calls = Folders.filesEnding(program.classes(), ".class").stream()
                .flatMap(file -> callsIn(new ClassReader(Folders.read(file))))
                .toList();
        if (calls.stream().anyMatch(STARTS_PROGRAMS.asMatchPredicate())) {
            return List.of(
                    "The code can start another program, such as the real tool, and nothing here prevents that.");
        }
        // Without any sandbox the instructor has chosen to trust the code.
        return calls.stream()
                .filter(call -> sandbox != Sandbox.NONE
                        && (HIDES_CALLS.matcher(call).matches()
                                || !PLAIN.matcher(call).matches()))
                .limit(1)
                .map(call -> "The code calls " + Printable.line(call.replace('/', '.'), 120)
                        + ", by which it could reach another program, and nothing here prevents that.")
                .toList();
    }

    /** The constant pool names every method that a class calls or refers to. */
    private static Stream<String> callsIn(ClassReader type) {
        char[] buffer = new char[type.getMaxStringLength()];
        return IntStream.range(1, type.getItemCount())
                .map(type::getItem)
                .filter(at -> at > 0 && (type.readByte(at - 1) == METHOD || type.readByte(at - 1) == INTERFACE_METHOD))
                .mapToObj(at -> type.readClass(at, buffer) + "."
                        + type.readUTF8(type.getItem(type.readUnsignedShort(at + 2)), buffer));
    }
}
