package kata.engine.run.warm.rewrite;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.engine.run.warm.worker.JdkReplacements;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Makes classes start afresh in each run without being loaded anew, which would lose their compiled code. A class's
 * static fields are cleared, and its initialiser runs, at the places where a JVM would first initialise it.
 */
public final class StaticReset {
    private static final String PREPARE = JdkReplacements.ADDED + "prepare";
    private static final String INITIALISE = JdkReplacements.ADDED + "initialise";
    private static final String PREPARED_IN = JdkReplacements.ADDED + "preparedIn";
    private static final int ADDED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

    private final Map<String, ClassNode> classes = new HashMap<>();
    private final Set<String> withState;

    /** For classes of which {@link StaticState#canBeReset} holds. */
    public StaticReset(List<ClassNode> program) {
        for (ClassNode type : program) {
            classes.put(type.name, type);
        }
        withState = classes.keySet().stream()
                .filter(name -> ancestry(name).anyMatch(StaticReset::hasState))
                .collect(toSet());
    }

    private Stream<ClassNode> ancestry(String name) {
        return Stream.iterate(classes.get(name), Objects::nonNull, type -> classes.get(type.superName));
    }

    private static boolean hasState(ClassNode type) {
        return StaticState.isPlainClass(type)
                && (type.fields.stream().anyMatch(StaticReset::isVariable)
                        || type.methods.stream().anyMatch(method -> method.name.equals("<clinit>")));
    }

    private static boolean isVariable(FieldNode field) {
        return (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null;
    }

    public byte[] addTo(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.EXPAND_FRAMES);
        type.methods.forEach(method -> prepareWhatItUses(type, method));
        if (withState.contains(type.name)) {
            type.methods.add(preparation(type));
            type.fields.add(new FieldNode(ADDED, PREPARED_IN, "I", null, null));
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void prepareWhatItUses(ClassNode type, MethodNode method) {
        InsnList code = method.instructions;
        Predicate<String> isOther = name -> withState.contains(name) && !name.equals(type.name);
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof TypeInsnNode creation
                    && creation.getOpcode() == Opcodes.NEW
                    && isOther.test(creation.desc)) {
                code.insert(creation, prepare(creation.desc));
            } else if (instruction instanceof FieldInsnNode use && use.getOpcode() <= Opcodes.PUTSTATIC) {
                ancestry(use.owner)
                        .filter(owner -> owner.fields.stream().anyMatch(field -> field.name.equals(use.name)))
                        .findFirst()
                        .filter(declarer -> isOther.test(declarer.name))
                        .ifPresent(declarer -> code.insertBefore(use, prepare(declarer.name)));
            }
        }
        if (withState.contains(type.name) && method.name.equals("<clinit>")) {
            method.name = INITIALISE;
        } else if (withState.contains(type.name)
                && code.size() > 0
                && (method.name.equals("<init>") || (method.access & Opcodes.ACC_STATIC) != 0)) {
            code.insert(prepare(type.name));
        }
    }

    private MethodNode preparation(ClassNode type) {
        MethodNode method = new MethodNode(ADDED, PREPARE, "()V", null, null);
        InsnList code = method.instructions;
        LabelNode start = new LabelNode();
        LabelNode done = new LabelNode();
        LabelNode failed = new LabelNode();
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, type.name, PREPARED_IN, "I"));
        code.add(ClassRewriter.replacement("runNumber", "()I"));
        code.add(new JumpInsnNode(Opcodes.IF_ICMPEQ, done));
        code.add(start);
        code.add(ClassRewriter.replacement("runNumber", "()I"));
        code.add(new FieldInsnNode(Opcodes.PUTSTATIC, type.name, PREPARED_IN, "I"));
        for (FieldNode field : type.fields) {
            if (isVariable(field)) {
                field.access &= ~Opcodes.ACC_FINAL;
                code.add(new InsnNode(zeroOf(field.desc)));
                code.add(new FieldInsnNode(Opcodes.PUTSTATIC, type.name, field.name, field.desc));
            }
        }
        if (withState.contains(type.superName)) {
            code.add(prepare(type.superName));
        }
        if (type.methods.stream().anyMatch(other -> other.name.equals(INITIALISE))) {
            code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, INITIALISE, "()V"));
        }
        code.add(done);
        code.add(new FrameNode(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]));
        code.add(new InsnNode(Opcodes.RETURN));
        // What follows an initialiser that throws is left to a real process.
        code.add(failed);
        code.add(new FrameNode(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"}));
        code.add(ClassRewriter.replacement("handOver", "()V"));
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, done, failed, null));
        return method;
    }

    private static int zeroOf(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'L', '[' -> Opcodes.ACONST_NULL;
            case 'J' -> Opcodes.LCONST_0;
            case 'F' -> Opcodes.FCONST_0;
            case 'D' -> Opcodes.DCONST_0;
            default -> Opcodes.ICONST_0;
        };
    }

    private static MethodInsnNode prepare(String type) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, type, PREPARE, "()V");
    }
}
