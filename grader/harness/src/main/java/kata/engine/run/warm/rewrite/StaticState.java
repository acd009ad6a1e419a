package kata.engine.run.warm.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Recognises a program whose classes can remember nothing from one run to the next, so that the worker may load them
 * once. That holds where every static field is a constant, made by code that does nothing else. In doubt the answer is
 * no, which only costs time.
 */
public final class StaticState {
    /** Each gives a value that cannot change, from arguments that cannot. */
    private static final Pattern FACTORIES = Pattern.compile(
            "java/util/(List|Set|Map)\\.of|java/util/regex/Pattern\\.compile|java/nio/charset/Charset\\.forName"
                    + "|java/lang/(Integer|Long|Character|Boolean)\\.valueOf|java/lang/Class\\.desiredAssertionStatus|java/lang/Enum\\.<init>");

    private final Map<String, ClassNode> classes = new HashMap<>();

    private StaticState(List<ClassNode> program) {
        for (ClassNode type : program) {
            classes.put(type.name, type);
        }
    }

    /** The class files must be javac's own, as its synthetic members are taken on trust. */
    public static boolean isAbsent(List<ClassNode> program) {
        return new StaticState(program).isAbsent();
    }

    /** Whether all state lies in plain classes. The JDK keeps an enum's constants, and an interface's fields stay final. */
    public static boolean canBeReset(List<ClassNode> program) {
        StaticState others = new StaticState(program);
        others.classes.values().removeIf(StaticState::isPlainClass);
        return others.isAbsent();
    }

    private boolean isAbsent() {
        return classes.values().stream().allMatch(type -> isSwitchTable(type) || holdsOnlyConstants(type));
    }

    static boolean isPlainClass(ClassNode type) {
        return !has(type.access, Opcodes.ACC_ENUM | Opcodes.ACC_INTERFACE) && !isSwitchTable(type);
    }

    /** The class that javac writes for a switch over an enum; source code cannot name it. */
    private static boolean isSwitchTable(ClassNode type) {
        return has(type.access, Opcodes.ACC_SYNTHETIC)
                && type.fields.stream().allMatch(field -> field.name.startsWith("$SwitchMap$"));
    }

    private boolean holdsOnlyConstants(ClassNode type) {
        boolean isEnum = has(type.access, Opcodes.ACC_ENUM);
        return type.fields.stream()
                        .filter(field -> isEnum || has(field.access, Opcodes.ACC_STATIC))
                        .allMatch(field -> has(field.access, Opcodes.ACC_FINAL))
                && type.methods.stream()
                        .filter(method -> method.name.equals("<clinit>") || (isEnum && method.name.equals("<init>")))
                        .flatMap(method -> Stream.of(method.instructions.toArray()))
                        .allMatch(instruction -> makesOnlyConstants(instruction, type));
    }

    private boolean makesOnlyConstants(AbstractInsnNode instruction, ClassNode type) {
        if (instruction instanceof MethodInsnNode call) {
            boolean ownEnum = has(type.access, Opcodes.ACC_ENUM) && call.owner.equals(type.name);
            return FACTORIES.matcher(call.owner + "." + call.name).matches()
                    || (ownEnum
                            && type.methods.stream()
                                    .anyMatch(method -> method.name.equals(call.name)
                                            && (call.name.equals("<init>") || isValuesArray(method, type))));
        }
        if (instruction instanceof FieldInsnNode field) {
            return classes.containsKey(field.owner)
                    ? declares(field)
                    : field.owner.equals("java/nio/charset/StandardCharsets");
        }
        if (instruction instanceof TypeInsnNode creation) {
            return creation.getOpcode() == Opcodes.NEW
                    && has(type.access, Opcodes.ACC_ENUM)
                    && creation.desc.equals(type.name);
        }
        return instruction.getOpcode() != Opcodes.NEWARRAY
                && !(instruction instanceof MultiANewArrayInsnNode || instruction instanceof InvokeDynamicInsnNode);
    }

    /** An inherited field could be the JDK's, and hold anything. */
    private boolean declares(FieldInsnNode field) {
        return requireNonNull(classes.get(field.owner)).fields.stream()
                .anyMatch(declared -> declared.name.equals(field.name));
    }

    private static boolean isValuesArray(MethodNode method, ClassNode type) {
        return type.methods.stream()
                .filter(other -> other.name.equals(method.name))
                .allMatch(other -> has(other.access, Opcodes.ACC_SYNTHETIC));
    }

    private static boolean has(int access, int flag) {
        return (access & flag) != 0;
    }
}
