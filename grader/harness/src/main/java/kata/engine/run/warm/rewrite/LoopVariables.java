package kata.engine.run.warm.rewrite;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The loops of one method, and the variables on which their course depends. */
final class LoopVariables {
    /** The frame at the head of each loop. */
    final Set<FrameNode> heads = new LinkedHashSet<>();

    private final Set<Integer> read = new HashSet<>();

    /** The method was read with expanded frames. */
    LoopVariables(MethodNode method) {
        InsnList code = method.instructions;
        int first = code.size();
        int last = 0;
        for (AbstractInsnNode jump : code) {
            for (LabelNode target : targetsOf(jump)) {
                FrameNode head = frameAt(target);
                if (code.indexOf(target) < code.indexOf(jump) && head.stack.isEmpty()) {
                    heads.add(head);
                    first = Math.min(first, code.indexOf(target));
                    last = code.indexOf(jump);
                }
            }
        }
        for (int i = first; i < last; i++) {
            if (code.get(i) instanceof VarInsnNode use && use.getOpcode() <= Opcodes.ALOAD && !feedsOnlyItself(use)) {
                read.add(use.var);
            }
        }
    }

    /** Not so for one that the loops only count up, as in {@code lines++}. */
    boolean matters(int slot) {
        return read.contains(slot);
    }

    private static boolean feedsOnlyItself(VarInsnNode load) {
        AbstractInsnNode next = load.getNext();
        while (isArithmetic(next.getOpcode())) {
            next = next.getNext();
        }
        return next instanceof VarInsnNode store
                && store.getOpcode() < Opcodes.ASTORE
                && store.getOpcode() >= Opcodes.ISTORE
                && store.var == load.var;
    }

    /** Constants, numbers from variables, and what is done with them, but for a division, which can throw. */
    private static boolean isArithmetic(int opcode) {
        return (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DLOAD)
                || (opcode >= Opcodes.IADD && opcode <= Opcodes.DMUL)
                || (opcode >= Opcodes.INEG && opcode <= Opcodes.LXOR)
                || (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S);
    }

    private static List<LabelNode> targetsOf(AbstractInsnNode instruction) {
        if (instruction instanceof TableSwitchInsnNode table) {
            return Stream.concat(Stream.of(table.dflt), table.labels.stream()).toList();
        }
        if (instruction instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream()).toList();
        }
        return instruction instanceof JumpInsnNode jump ? List.of(jump.label) : List.of();
    }

    private static FrameNode frameAt(LabelNode target) {
        AbstractInsnNode node = target;
        while (!(node instanceof FrameNode)) {
            node = node.getNext();
        }
        return (FrameNode) node;
    }
}
