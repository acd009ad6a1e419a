package kata.engine.run.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kata.engine.code.CodeFile;
import kata.engine.code.CodeLine;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds where a program goes by counting, not by sampling its stack, so that the answer is the same every time and in
 * both runners.
 */
public final class TracedProgram implements AutoCloseable {
    /** More turns than it takes to go through a buffer of 64 KB. */
    private static final int SPARE_TURNS = 70_000;

    private static final long OUTPUT_BYTES = 4 << 20;
    private static final String STOP_POINTS = StopPoints.class.getName().replace('.', '/');
    private static final Pattern STOPPED = Pattern.compile(Pattern.quote(StopPoints.MARK) + "(\\d{1,4})");
    private static final Pattern LOOP_HEAD = Pattern.compile("\\b(while|for|do)\\b");

    private final Path folder = Folders.temporary();
    private final List<CodeLine> points = new ArrayList<>();
    private final Program.Java original;
    private final Invocation call;

    /** @param watched where it stops; without any, it stops in a loop that has turned too often for this input */
    public TracedProgram(Program.Java original, Invocation call, List<CodeLine> watched) {
        this.original = original;
        this.call = call;
        for (Path file : Folders.filesEnding(original.classes(), ".class")) {
            Folders.write(folder.resolve(original.classes().relativize(file)), traced(Folders.read(file), watched));
        }
        try (InputStream stopPoints = StopPoints.class.getResourceAsStream("StopPoints.class")) {
            Folders.write(folder.resolve(STOP_POINTS + ".class"), stopPoints.readAllBytes());
        } catch (IOException e) {
            throw KataException.cannot("write", folder, e);
        }
    }

    /** Empty if it ends, or passes a limit, without stopping. */
    public Optional<CodeLine> stop(BiFunction<Program, Invocation, Optional<Outcome>> run) {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        return run.apply(
                        new Program.Java(folder, original.mainClass(), original.libraries(), Optional.empty()),
                        call.withExpectedSize(OUTPUT_BYTES))
                .flatMap(outcome ->
                        STOPPED.matcher(outcome.stderr().toString()).results().findFirst())
                .map(found -> Integer.parseInt(found.group(1)))
                .filter(point -> point < points.size())
                .map(points::get);
    }

    private byte[] traced(byte[] plain, List<CodeLine> watched) {
        try {
            ClassNode type = new ClassNode();
            new ClassReader(plain).accept(type, 0);
            original.code()
                    .file(CodeFile.keyOf(type.name, String.valueOf(type.sourceFile)))
                    .ifPresent(source -> type.methods.forEach(method -> {
                        if (watched.isEmpty()) {
                            countLoops(method, source);
                        } else {
                            watchLines(method, source, watched);
                        }
                    }));
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            return writer.toByteArray();
        } catch (IllegalArgumentException | IndexOutOfBoundsException tooNewOrTooLarge) {
            return plain;
        }
    }

    private void watchLines(MethodNode method, CodeFile source, List<CodeLine> watched) {
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node instanceof LineNumberNode number) {
                source.line(number.line)
                        .filter(watched::contains)
                        .filter(line -> points.size() < StopPoints.MOST_POINTS)
                        .ifPresent(line -> {
                            insertAt(method, node, calling("pass", points.size(), 0));
                            points.add(line);
                        });
            }
        }
    }

    /** A loop is a jump backwards. Its count starts anew with its method, and with each turn of a loop around it. */
    private void countLoops(MethodNode method, CodeFile source) {
        AbstractInsnNode[] code = method.instructions.toArray();
        NavigableMap<Integer, Integer> loops = new TreeMap<>();
        for (int end = 0; end < code.length; end++) {
            if (code[end] instanceof JumpInsnNode jump && method.instructions.indexOf(jump.label) < end) {
                loops.put(method.instructions.indexOf(jump.label), end);
            }
        }
        int first = points.size();
        if (loops.isEmpty() || first + loops.size() > StopPoints.MOST_POINTS) {
            return;
        }
        loops.forEach((head, end) -> {
            int point = points.size();
            InsnList turn = calling("pass", point, SPARE_TURNS + 4 * (int) call.inputSize());
            turn.add(calling("reset", point + 1, point + loops.subMap(head, end).size()));
            points.add(headOf(code[head], source));
            insertAt(method, code[head], turn);
        });
        method.instructions.insert(calling("reset", first, points.size()));
    }

    /** The head of while (true) or do has no code, so the jump goes to a line below it. */
    private static CodeLine headOf(AbstractInsnNode label, CodeFile source) {
        AbstractInsnNode node = firstInstructionFrom(label);
        while (node != null && !(node instanceof LineNumberNode)) {
            node = node.getPrevious();
        }
        int number = node instanceof LineNumberNode found ? found.line : 1;
        return IntStream.range(0, 5)
                .mapToObj(up -> source.line(number - up))
                .flatMap(Optional::stream)
                .filter(line ->
                        LOOP_HEAD.matcher(line.text().replaceFirst("//.*", "")).find())
                .findFirst()
                .or(() -> source.line(number))
                .orElseGet(() -> new CodeLine(source.path(), number, ""));
    }

    private static void insertAt(MethodNode method, AbstractInsnNode mark, InsnList added) {
        AbstractInsnNode next = firstInstructionFrom(mark);
        // Frames name a half-built object by the place of its NEW, so nothing may come between that and its label.
        if (next.getOpcode() == Opcodes.NEW) {
            method.instructions.insert(next, added);
        } else {
            method.instructions.insertBefore(next, added);
        }
    }

    private static AbstractInsnNode firstInstructionFrom(AbstractInsnNode mark) {
        AbstractInsnNode node = mark;
        while (node.getOpcode() < 0 && node.getNext() != null) {
            node = node.getNext();
        }
        return node;
    }

    private static InsnList calling(String method, int first, int second) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(first));
        code.add(new LdcInsnNode(second));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, STOP_POINTS, method, "(II)V"));
        return code;
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
