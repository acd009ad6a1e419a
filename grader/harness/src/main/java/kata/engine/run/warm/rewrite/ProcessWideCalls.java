package kata.engine.run.warm.rewrite;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Knows which parts of the JDK touch a whole process, so that the warm worker cannot imitate them. A JDK package that is
 * not listed as harmless counts as process-wide: a wrong guess then costs time, never a point.
 */
final class ProcessWideCalls {
    private static final Set<String> HARMLESS_PACKAGES = Set.of(
            "java/io",
            "java/lang",
            "java/lang/runtime",
            "java/math",
            "java/nio",
            "java/nio/channels",
            "java/nio/charset",
            "java/nio/file",
            "java/nio/file/attribute",
            "java/text",
            "java/time",
            "java/time/format",
            "java/time/temporal",
            "java/util",
            "java/util/concurrent",
            "java/util/concurrent/atomic",
            "java/util/concurrent/locks",
            "java/util/function",
            "java/util/regex",
            "java/util/stream",
            "java/util/zip");

    /** Classes of which only the listed members are harmless. */
    private static final Map<String, Set<String>> HARMLESS_MEMBERS = Map.of(
            "java/lang/System",
            Set.of(
                    "in",
                    "out",
                    "err",
                    "setIn",
                    "setOut",
                    "setErr",
                    "arraycopy",
                    "currentTimeMillis",
                    "nanoTime",
                    "lineSeparator",
                    "getProperty"),
            "java/lang/Runtime",
            Set.of("getRuntime", "availableProcessors", "version"),
            "java/lang/Thread",
            Set.of(
                    "<init>",
                    "start",
                    "run",
                    "join",
                    "sleep",
                    "yield",
                    "onSpinWait",
                    "currentThread",
                    "isAlive",
                    "setDaemon",
                    "interrupt",
                    "interrupted",
                    "isInterrupted",
                    "wait",
                    "notify",
                    "notifyAll"),
            "java/lang/Class",
            Set.of("getName", "getSimpleName", "desiredAssertionStatus", "isInstance", "cast", "getEnumConstants"),
            "java/lang/IO",
            Set.of("print", "println"),
            "java/util/concurrent/ForkJoinPool",
            Set.of(
                    "<init>",
                    "commonPool",
                    "invoke",
                    "invokeAll",
                    "submit",
                    "execute",
                    "shutdown",
                    "shutdownNow",
                    "awaitTermination",
                    "close"),
            "java/lang/invoke/LambdaMetafactory",
            Set.of("metafactory", "altMetafactory"),
            "java/lang/invoke/StringConcatFactory",
            Set.of("makeConcat", "makeConcatWithConstants"));

    private static final Pattern CLASSES =
            Pattern.compile("java/lang/(Process|Thread(?!Local)|ClassLoader|Module|Stack|Security).*"
                    + "|java/io/(FileDescriptor|Console|Object.*Stream)"
                    + "|java/nio/channels/(Async|Socket|Server|Datagram|Select|Pipe|FileLock).*"
                    + "|java/nio/file/Watch.*|java/util/concurrent/ForkJoinWorkerThread"
                    + "|java/util/(Timer|ServiceLoader|ResourceBundle)");

    /** Matched on any class, as a call names the class of its receiver rather than the one that declares it. */
    private static final Pattern MEMBERS =
            Pattern.compile("setDefault|deleteOnExit|getStackTrace|getFD|newWatchService|newFileSystem"
                    + "|newVirtual.*|delayedExecutor|orTimeout|completeOnTimeout");

    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun|com/sun)/.*");

    private ProcessWideCalls() {}

    static boolean includes(String owner, String member) {
        boolean locksFile =
                (member.equals("lock") || member.equals("tryLock")) && !owner.startsWith("java/util/concurrent/");
        if (locksFile || MEMBERS.matcher(member).matches()) {
            return true;
        }
        if (!JDK.matcher(owner).matches()) {
            return false;
        }
        Set<String> harmless = HARMLESS_MEMBERS.get(owner);
        if (harmless != null) {
            return !harmless.contains(member);
        }
        return !HARMLESS_PACKAGES.contains(owner.substring(0, owner.lastIndexOf('/')))
                || CLASSES.matcher(owner).matches();
    }

    /** Whether a string may be a way to the process's own streams, or asks how it was started. */
    static boolean isNamedBy(String constant) {
        return constant.startsWith("/dev")
                || constant.startsWith("/proc")
                || constant.equals("java.class.path")
                || constant.equals("sun.java.command");
    }
}
