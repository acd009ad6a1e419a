package kata.engine.run.warm.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.run.warm.worker.LoopWatch;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a program without threads tell the {@link LoopWatch} of each turn of a loop, and of all that may change
 * anything. In doubt a call counts as a change, which only costs the proof.
 */
public final class LoopProbes {
    private static final String OBJECT = "java/lang/Object";

    /** Each gives the same answer when it is asked again, and changes nothing. */
    private static final Pattern REPEATABLE = Pattern.compile(
            "java/lang/String\\.(length|is\\w+|charAt|equals\\w*|(starts|ends)With|(i|lastI)ndexOf|contains|substring|trim|strip|matches)"
                    + "|java/lang/(Character\\.is\\w+|Math\\.(min|max|abs)|(Integer|Long)\\.parse\\w+)"
                    + "|java/util/((Scanner|Iterator)\\.hasNext\\w*|(Array)?List\\.(size|isEmpty|get))"
                    + "|java/lang/Thread\\.(sleep|yield|onSpinWait)|kata/engine/run/warm/worker/JdkReplacements\\.runNumber");

    private static final Pattern READ =
            Pattern.compile("java/io/\\w*(InputStream|Reader)\\.(read\\(.*\\)I|readLine\\(\\).*)");

    /** Not those of interfaces, behind which a reference to any method of the JDK may stand. */
    private final Set<String> ownMethods = new HashSet<>();

    public LoopProbes(List<ClassNode> program) {
        for (ClassNode type : program) {
            type.methods.stream()
                    .filter(method -> (type.access & Opcodes.ACC_INTERFACE) == 0)
                    .forEach(method -> ownMethods.add(type.name + "." + method.name + method.desc));
        }
    }

    public byte[] addTo(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.EXPAND_FRAMES);
        for (MethodNode method : type.methods) {
            LoopVariables loops = new LoopVariables(method);
            Stream.of(method.instructions.toArray())
                    .forEach(instruction -> probeEffect(method.instructions, instruction));
            if (!loops.heads.isEmpty()) {
                probeLoops(method, loops);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void probeEffect(InsnList code, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            String name = call.owner + "." + call.name;
            if (!ownMethods.contains(name + call.desc)
                    && !REPEATABLE.matcher(name).matches()) {
                code.insertBefore(call, watch("effect", "()V"));
            }
            if (READ.matcher(name + call.desc).matches()) {
                code.insert(call, watch("afterRead", call.desc.endsWith(")I") ? "(I)V" : "(Ljava/lang/Object;)V"));
                code.insert(call, new InsnNode(Opcodes.DUP));
            }
        } else if (opcode == Opcodes.PUTFIELD
                || opcode == Opcodes.PUTSTATIC
                || opcode == Opcodes.INVOKEDYNAMIC
                || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
            code.insertBefore(instruction, watch("effect", "()V"));
        }
    }

    /** The watch is kept in a new variable, so that no other call of the method can be taken for this one. */
    private static void probeLoops(MethodNode method, LoopVariables loops) {
        InsnList code = method.instructions;
        int watch = method.maxLocals;
        int place = 0;
        for (FrameNode head : loops.heads) {
            // An object that is not yet constructed cannot be passed on.
            if (head.local.stream()
                    .noneMatch(type -> type instanceof LabelNode || type.equals(Opcodes.UNINITIALIZED_THIS))) {
                // Frames name such an object by the place of its NEW, so nothing may come before that.
                code.insert(
                        head.getNext().getOpcode() == Opcodes.NEW ? head.getNext() : head,
                        turn(head, loops, place++, watch));
            }
        }
        for (AbstractInsnNode node : code) {
            if (node instanceof FrameNode frame) {
                frame.local = new ArrayList<>(frame.local);
                frame.local.addAll(Collections.nCopies(
                        watch
                                - frame.local.stream()
                                        .mapToInt(LoopProbes::sizeOf)
                                        .sum(),
                        Opcodes.TOP));
                frame.local.add(OBJECT);
            }
        }
        code.insert(new VarInsnNode(Opcodes.ASTORE, watch));
        code.insert(new InsnNode(Opcodes.ACONST_NULL));
    }

    private static InsnList turn(FrameNode head, LoopVariables loops, long place, int watch) {
        List<List<AbstractInsnNode>> numbers = new ArrayList<>(List.of(List.of(new LdcInsnNode(place))));
        List<List<AbstractInsnNode>> objects = new ArrayList<>();
        int slot = 0;
        for (Object type : head.local) {
            if (loops.matters(slot) && type instanceof String) {
                objects.add(List.of(new VarInsnNode(Opcodes.ALOAD, slot)));
            } else if (loops.matters(slot) && !type.equals(Opcodes.TOP) && !type.equals(Opcodes.NULL)) {
                numbers.add(asLong(type, slot));
            }
            slot += sizeOf(type);
        }
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ALOAD, watch));
        addArray(code, new IntInsnNode(Opcodes.NEWARRAY, Opcodes.T_LONG), numbers, Opcodes.LASTORE);
        addArray(code, new TypeInsnNode(Opcodes.ANEWARRAY, OBJECT), objects, Opcodes.AASTORE);
        code.add(watch("turn", "(Ljava/lang/Object;[J[Ljava/lang/Object;)Ljava/lang/Object;"));
        code.add(new VarInsnNode(Opcodes.ASTORE, watch));
        return code;
    }

    private static List<AbstractInsnNode> asLong(Object type, int slot) {
        AbstractInsnNode bits =
                new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J");
        if (type.equals(Opcodes.FLOAT)) {
            return List.of(new VarInsnNode(Opcodes.FLOAD, slot), new InsnNode(Opcodes.F2D), bits);
        }
        if (type.equals(Opcodes.DOUBLE)) {
            return List.of(new VarInsnNode(Opcodes.DLOAD, slot), bits);
        }
        return type.equals(Opcodes.LONG)
                ? List.of(new VarInsnNode(Opcodes.LLOAD, slot))
                : List.of(new VarInsnNode(Opcodes.ILOAD, slot), new InsnNode(Opcodes.I2L));
    }

    private static void addArray(
            InsnList code, AbstractInsnNode creation, List<List<AbstractInsnNode>> elements, int store) {
        code.add(new LdcInsnNode(elements.size()));
        code.add(creation);
        for (int i = 0; i < elements.size(); i++) {
            code.add(new InsnNode(Opcodes.DUP));
            code.add(new LdcInsnNode(i));
            elements.get(i).forEach(code::add);
            code.add(new InsnNode(store));
        }
    }

    private static int sizeOf(Object type) {
        return type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1;
    }

    private static MethodInsnNode watch(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(LoopWatch.class), name, descriptor, false);
    }
}
