package kata.app.author;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.run.Program;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Makes a copy of a seeded bug's classes that exits as soon as it would do something that the reference does not. */
final class ChangedCode {
    static final int REACHED = 213;

    private final List<AbstractInsnNode> before;
    private final List<AbstractInsnNode> after;
    private int sameAtStart;
    private int sameAtEnd;

    private ChangedCode(MethodNode reference, MethodNode bug) {
        before = instructionsOf(reference);
        after = instructionsOf(bug);
        int shorter = Math.min(before.size(), after.size());
        while (sameAtStart < shorter && alike(sameAtStart, sameAtStart)) {
            sameAtStart++;
        }
        while (sameAtStart + sameAtEnd < shorter
                && alike(before.size() - 1 - sameAtEnd, after.size() - 1 - sameAtEnd)) {
            sameAtEnd++;
        }
    }

    static Program.Java marked(Program.Java reference, Program.Java bug, Path folder) {
        Map<String, ClassNode> old = classesOf(reference);
        Map<String, ClassNode> changed = classesOf(bug);
        boolean sameOutline = changed.values().stream()
                .allMatch(type ->
                        !old.containsKey(type.name) || Arrays.equals(outlineOf(type), outlineOf(old.get(type.name))));
        for (ClassNode type : changed.values()) {
            for (MethodNode method : type.methods) {
                Optional<MethodNode> original = Stream.ofNullable(old.get(type.name))
                        .flatMap(known -> known.methods.stream())
                        .filter(other ->
                                sameOutline && other.name.equals(method.name) && other.desc.equals(method.desc))
                        .findFirst();
                original.map(known -> new ChangedCode(known, method).places(known, method))
                        .orElseGet(
                                () -> instructionsOf(method).stream().limit(1).toList())
                        .forEach(place -> mark(method, place));
                method.maxStack++;
            }
            Folders.write(folder.resolve(type.name + ".class"), bytesOf(type));
        }
        return new Program.Java(folder, bug.mainClass(), bug.libraries(), Optional.empty());
    }

    private List<AbstractInsnNode> places(MethodNode reference, MethodNode bug) {
        if (!handlersOf(reference, label -> indexOf(label, before)).equals(handlersOf(bug, this::counterpart))) {
            return List.of(after.get(0));
        }
        boolean shortened = before.size() > sameAtStart + sameAtEnd;
        return IntStream.range(0, after.size())
                .filter(i -> counterpart(i) < 0
                        || (shortened && i == sameAtStart)
                        || !targetsOf(after.get(i))
                                .map(this::counterpart)
                                .toList()
                                .equals(targetsOf(before.get(counterpart(i)))
                                        .map(label -> indexOf(label, before))
                                        .toList()))
                .mapToObj(after::get)
                .toList();
    }

    /** The same instruction in the reference; -1 if it has none. */
    private int counterpart(int index) {
        return index < sameAtStart
                ? index
                : index >= after.size() - sameAtEnd ? index - after.size() + before.size() : -1;
    }

    private int counterpart(LabelNode label) {
        return counterpart(indexOf(label, after));
    }

    private boolean alike(int inReference, int inBug) {
        return Arrays.equals(encoded(before.get(inReference)), encoded(after.get(inBug)));
    }

    /** With its operands, but without where it jumps to. */
    private static byte[] encoded(AbstractInsnNode instruction) {
        LabelNode start = new LabelNode();
        MethodNode method = new MethodNode(0, "m", "()V", null, null);
        method.instructions.add(start);
        method.instructions.add(
                instruction.clone(targetsOf(instruction).distinct().collect(toMap(label -> label, label -> start))));
        ClassNode type = new ClassNode();
        type.visit(Opcodes.V17, 0, "C", null, "java/lang/Object", null);
        type.methods.add(method);
        return bytesOf(type);
    }

    private static Stream<LabelNode> targetsOf(AbstractInsnNode instruction) {
        if (instruction instanceof TableSwitchInsnNode table) {
            return Stream.concat(Stream.of(table.dflt), table.labels.stream());
        }
        if (instruction instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream());
        }
        return instruction instanceof JumpInsnNode jump ? Stream.of(jump.label) : Stream.empty();
    }

    private static List<String> handlersOf(MethodNode method, Function<LabelNode, Integer> place) {
        return method.tryCatchBlocks.stream()
                .map(block -> block.type
                        + Stream.of(block.start, block.end, block.handler)
                                .map(place)
                                .toList())
                .toList();
    }

    private static int indexOf(LabelNode label, List<AbstractInsnNode> instructions) {
        AbstractInsnNode next = label;
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next == null ? instructions.size() : instructions.indexOf(next);
    }

    private static List<AbstractInsnNode> instructionsOf(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
    }

    private static void mark(MethodNode method, AbstractInsnNode place) {
        InsnList exit = new InsnList();
        exit.add(new IntInsnNode(Opcodes.SIPUSH, REACHED));
        exit.add(new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/System", "exit", "(I)V"));
        // A frame knows an object that is not yet constructed by the place of its NEW.
        if (place.getOpcode() == Opcodes.NEW) {
            method.instructions.insert(place, exit);
        } else {
            method.instructions.insertBefore(place, exit);
        }
    }

    /** All but the code: a change to a field, an annotation or an overriding method can act anywhere. */
    private static byte[] outlineOf(ClassNode type) {
        ClassNode outline = new ClassNode();
        new ClassReader(bytesOf(type)).accept(outline, ClassReader.SKIP_CODE);
        outline.methods.removeIf(method -> method.name.startsWith("lambda$"));
        outline.innerClasses.clear();
        return bytesOf(outline);
    }

    private static byte[] bytesOf(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static Map<String, ClassNode> classesOf(Program.Java program) {
        Map<String, ClassNode> classes = new TreeMap<>();
        for (Path file : Folders.filesEnding(program.classes(), ".class")) {
            ClassNode type = new ClassNode();
            new ClassReader(Folders.read(file)).accept(type, 0);
            classes.put(type.name, type);
        }
        return classes;
    }
}
