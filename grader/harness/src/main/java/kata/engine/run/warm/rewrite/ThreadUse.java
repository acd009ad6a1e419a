package kata.engine.run.warm.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Whether a program may start threads, and the code that lets the worker end them as an exit would. */
public final class ThreadUse {
    static final ThreadUse NONE = new ThreadUse(List.of());

    private static final String THREAD = "java/lang/Thread";
    private static final Pattern STARTS_THREADS = Pattern.compile("java/lang/Thread\\.(<init>|start)|.*\\.parallel.*"
            + "|java/util/stream/StreamSupport\\..*|java/util/concurrent/(?!atomic/|TimeUnit\\.).*");
    private static final Pattern POOL =
            Pattern.compile("java/util/concurrent/((Scheduled)?ThreadPoolExecutor|ForkJoinPool)");

    private final Map<String, String> superclasses = new HashMap<>();
    private boolean present;

    public ThreadUse(List<ClassNode> program) {
        for (ClassNode type : program) {
            superclasses.put(type.name, type.superName);
            present |= type.methods.stream()
                    .flatMap(method -> Stream.of(method.instructions.toArray()))
                    .flatMap(ThreadUse::methodsNamedBy)
                    .anyMatch(STARTS_THREADS.asMatchPredicate());
        }
    }

    private static Stream<String> methodsNamedBy(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
            return Stream.of(site.bsmArgs)
                    .filter(Handle.class::isInstance)
                    .map(Handle.class::cast)
                    .map(reference -> reference.getOwner() + "." + reference.getName());
        }
        return instruction instanceof MethodInsnNode call ? Stream.of(call.owner + "." + call.name) : Stream.empty();
    }

    public boolean isPresent() {
        return present;
    }

    /** A call names the class of its receiver, also for what that inherits from Thread. */
    String declarerOf(String owner, String member) {
        String ancestor = owner;
        while (superclasses.containsKey(ancestor)) {
            ancestor = superclasses.get(ancestor);
        }
        return (THREAD.equals(ancestor) || "java/util/concurrent/ForkJoinWorkerThread".equals(ancestor))
                        && Stream.of(Thread.class.getMethods())
                                .anyMatch(method -> method.getName().equals(member))
                ? THREAD
                : owner;
    }

    /** Only a call can have an effect outside the JVM, so a thread that is stopped before each is as good as killed. */
    void guardCalls(ClassNode type, MethodNode method) {
        if (!present || method.instructions.size() == 0) {
            return;
        }
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call) {
                method.instructions.insertBefore(call, ClassRewriter.replacement("requireRunning", "()V"));
                if (makesExecutor(type, call)) {
                    method.instructions.insert(
                            call, ClassRewriter.replacement("opened", "(Ljava/util/concurrent/ExecutorService;)V"));
                    method.instructions.insert(call, new InsnNode(Opcodes.DUP));
                }
            }
        }
        if (!method.name.equals("<init>")) {
            reportErrors(method);
        }
    }

    private static boolean makesExecutor(ClassNode type, MethodInsnNode call) {
        return call.name.equals("<init>")
                ? POOL.matcher(call.owner).matches() && !call.owner.equals(type.superName)
                : call.owner.equals("java/util/concurrent/Executors") && call.name.startsWith("new");
    }

    /** A Future would swallow an error, such as a stack overflow that a real process does not have. */
    private static void reportErrors(MethodNode method) {
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        InsnList code = method.instructions;
        code.insert(start);
        code.add(handler);
        code.add(new FrameNode(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Error"}));
        code.add(new InsnNode(Opcodes.DUP));
        code.add(ClassRewriter.replacement("caught", "(Ljava/lang/Throwable;)V"));
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, "java/lang/Error"));
    }
}
