package kata.engine.run.warm.rewrite;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.engine.run.warm.worker.JdkReplacements;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Points a class at the {@link JdkReplacements} for exit, environment and streams, and makes it hand over for all the rest. */
public final class ClassRewriter {
    private static final String REPLACEMENTS = Type.getInternalName(JdkReplacements.class);

    /** From a JDK method to the name and descriptor of its stand-in. */
    private static final Map<String, List<String>> STAND_INS = Map.of(
            "java/lang/System.exit(I)V", List.of("exit", "(I)V"),
            "java/lang/Runtime.exit(I)V", List.of("exit", "(Ljava/lang/Runtime;I)V"),
            "java/lang/Runtime.halt(I)V", List.of("exit", "(Ljava/lang/Runtime;I)V"),
            "java/lang/System.getenv()Ljava/util/Map;", List.of("getenv", "()Ljava/util/Map;"),
            "java/lang/System.getenv(Ljava/lang/String;)Ljava/lang/String;",
                    List.of("getenv", "(Ljava/lang/String;)Ljava/lang/String;"));

    private final MethodNode method;
    private final InsnList code;
    private final boolean trusted;
    private final ThreadUse threads;

    private ClassRewriter(MethodNode method, boolean trusted, ThreadUse threads) {
        this.threads = threads;
        this.method = method;
        this.code = method.instructions;
        this.trusted = trusted;
    }

    public static byte[] program(byte[] classFile, ThreadUse threads) {
        return rewrite(classFile, false, threads);
    }

    /** A lab's library uses reflection at every step, but is known to leave the process alone. */
    public static byte[] library(byte[] classFile) {
        return rewrite(classFile, true, ThreadUse.NONE);
    }

    /** For looking at, not for writing back: lines and frames are left out. */
    public static List<ClassNode> parse(Collection<byte[]> classFiles) {
        return classFiles.stream()
                .map(file -> {
                    ClassNode type = new ClassNode();
                    new ClassReader(file).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
                    return type;
                })
                .toList();
    }

    /** It runs if the JVM lives long enough, which a worker does and a process may not. */
    public static boolean hasFinalizer(ClassNode type) {
        return type.methods.stream().anyMatch(method -> method.name.equals("finalize") && method.desc.equals("()V"));
    }

    private static byte[] rewrite(byte[] classFile, boolean trusted, ThreadUse threads) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.EXPAND_FRAMES);
        for (MethodNode method : type.methods) {
            new ClassRewriter(method, trusted, threads).rewrite();
            threads.guardCalls(type, method);
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void rewrite() {
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof MethodInsnNode call) {
                replaceStandardStream(call);
            }
        }
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof MethodInsnNode call) {
                redirect(call);
            }
            if (!trusted && isProcessWide(instruction)) {
                code.insertBefore(instruction, replacement("handOver", "()V"));
            }
        }
        Map<LabelNode, LabelNode> guards = new HashMap<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            block.handler = guards.computeIfAbsent(block.handler, this::guard);
        }
        method.maxStack += 2;
    }

    /** Turns {@code new FileOutputStream(FileDescriptor.out)} and its two siblings into one call each. */
    private void replaceStandardStream(MethodInsnNode call) {
        if (call.name.equals("<init>")
                && call.getPrevious() instanceof FieldInsnNode field
                && field.owner.equals("java/io/FileDescriptor")
                && call.owner.equals(field.name.equals("in") ? "java/io/FileInputStream" : "java/io/FileOutputStream")
                && field.getPrevious().getOpcode() == Opcodes.DUP
                && field.getPrevious().getPrevious().getOpcode() == Opcodes.NEW) {
            code.remove(field.getPrevious().getPrevious());
            code.remove(field.getPrevious());
            code.remove(field);
            code.set(call, replacement(field.name, "()L" + call.owner + ";"));
        }
    }

    private void redirect(MethodInsnNode call) {
        List<String> standIn = STAND_INS.get(call.owner + "." + call.name + call.desc);
        if (standIn != null) {
            call.setOpcode(Opcodes.INVOKESTATIC);
            call.owner = REPLACEMENTS;
            call.name = standIn.get(0);
            call.desc = standIn.get(1);
        } else if (call.name.equals("printStackTrace")
                && (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE)) {
            if (call.desc.equals("()V")) {
                code.insertBefore(call, new InsnNode(Opcodes.DUP));
            } else if (call.desc.matches("\\(Ljava/io/Print(Stream|Writer);\\)V")) {
                code.insertBefore(call, new InsnNode(Opcodes.DUP2));
                code.insertBefore(call, new InsnNode(Opcodes.POP));
            } else {
                return;
            }
            code.insertBefore(call, replacement("trimTrace", "(Ljava/lang/Object;)V"));
        }
    }

    private boolean isProcessWide(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return isProcessWide(call.owner, call.name, call.desc);
        }
        if (instruction instanceof FieldInsnNode field) {
            return ProcessWideCalls.includes(field.owner, field.name);
        }
        if (instruction instanceof InvokeDynamicInsnNode site) {
            return isProcessWideConstant(site.bsm) || Stream.of(site.bsmArgs).anyMatch(this::isProcessWideConstant);
        }
        return instruction instanceof LdcInsnNode load && isProcessWideConstant(load.cst);
    }

    private boolean isProcessWide(String owner, String member, String descriptor) {
        // Only with a group can a thread be given the size of its stack.
        return ProcessWideCalls.includes(threads.declarerOf(owner, member), member)
                || descriptor.contains("java/lang/ThreadGroup");
    }

    private boolean isProcessWideConstant(Object constant) {
        if (constant instanceof Handle reference) {
            return isProcessWide(reference.getOwner(), reference.getName(), reference.getDesc())
                    || reference.getName().equals("printStackTrace");
        }
        return constant instanceof String text && ProcessWideCalls.isNamedBy(text);
    }

    /**
     * A new entrance to an exception handler, so that none runs after an exit. It stands at the end of the method,
     * outside every try block: the handler of a {@code finally} covers its own first instruction.
     */
    private LabelNode guard(LabelNode handler) {
        LabelNode entrance = new LabelNode();
        code.add(entrance);
        for (AbstractInsnNode next = handler; next.getOpcode() < 0; next = next.getNext()) {
            if (next instanceof FrameNode frame) {
                code.add(new FrameNode(
                        Opcodes.F_NEW,
                        frame.local.size(),
                        frame.local.toArray(),
                        frame.stack.size(),
                        frame.stack.toArray()));
            }
        }
        code.add(new InsnNode(Opcodes.DUP));
        code.add(replacement("caught", "(Ljava/lang/Throwable;)V"));
        code.add(new JumpInsnNode(Opcodes.GOTO, handler));
        return entrance;
    }

    static MethodInsnNode replacement(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, REPLACEMENTS, name, descriptor, false);
    }
}
