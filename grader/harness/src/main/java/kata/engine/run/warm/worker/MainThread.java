package kata.engine.run.warm.worker;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Does what the {@code java} launcher does: finds {@code main}, calls it, and reports what escapes. */
final class MainThread extends Thread {

    private final SimulatedProcess run;
    private final String mainClass;
    private final String[] args;

    MainThread(SimulatedProcess run, ClassLoader loader, String mainClass, String[] args) {
        super("main");
        this.run = run;
        this.mainClass = mainClass;
        this.args = args;
        setContextClassLoader(loader);
    }

    @Override
    public void run() {
        try {
            callMain(Class.forName(mainClass, false, getContextClassLoader()));
            run.mainReturned(0);
        } catch (InvocationTargetException e) {
            escaped(requireNonNull(e.getCause()));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            run.handOver();
        }
    }

    private void callMain(Class<?> type) throws ReflectiveOperationException {
        // Anything but the classic form needs JDK 25, which the compile step has checked.
        Method main;
        try {
            main = type.getDeclaredMethod("main", String[].class);
        } catch (NoSuchMethodException e) {
            if (type.getSuperclass() != Object.class || type.getInterfaces().length > 0) {
                throw e;
            }
            main = type.getDeclaredMethod("main");
        }
        if (Modifier.isPrivate(main.getModifiers()) || main.getReturnType() != void.class) {
            throw new NoSuchMethodException("main");
        }
        main.setAccessible(true);
        main.invoke(
                Modifier.isStatic(main.getModifiers()) ? null : instanceOf(type),
                main.getParameterCount() == 0 ? new Object[0] : new Object[] {args});
    }

    private static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        if (Modifier.isPrivate(constructor.getModifiers())) {
            throw new NoSuchMethodException("constructor");
        }
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private void escaped(Throwable thrown) {
        try {
            JdkReplacements.caught(thrown);
            JdkReplacements.trimTrace(thrown);
            System.err.print("Exception in thread \"main\" ");
            thrown.printStackTrace();
            run.mainReturned(1);
        } catch (RuntimeException | Error e) {
            run.handOver();
        }
    }
}
