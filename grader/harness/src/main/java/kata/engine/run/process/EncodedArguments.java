package kata.engine.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts a program whose arguments java would change on their way. Its main runs with nothing but the JDK. */
public final class EncodedArguments {
    private EncodedArguments() {}

    static String encode(String argument) {
        return Base64.getUrlEncoder().encodeToString(argument.getBytes(UTF_8));
    }

    /** The arguments are the program's main class, and then its own. */
    public static void main(String[] words) throws Throwable {
        String[] args = new String[words.length - 1];
        for (int i = 0; i < args.length; i++) {
            args[i] = new String(Base64.getUrlDecoder().decode(words[i + 1]), UTF_8);
        }
        Class<?> type = Class.forName(words[0]);
        Method main = find(type, String[].class);
        main = main != null ? main : requireNonNull(find(type));
        main.setAccessible(true);
        // Unlike reflection, a handle neither wraps what is thrown nor shows in its trace.
        MethodHandle call = MethodHandles.lookup().unreflect(main).asFixedArity();
        if (!java.lang.reflect.Modifier.isStatic(main.getModifiers())) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            call = call.bindTo(constructor.newInstance());
        }
        if (main.getParameterCount() == 0) {
            call.invokeExact();
        } else {
            call.invokeExact(args);
        }
    }

    private static @Nullable Method find(Class<?> type, Class<?>... parameters) {
        List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            methods.addAll(List.of(owner.getDeclaredMethods()));
        }
        for (Method method : methods) {
            if (method.getName().equals("main")
                    && Arrays.equals(method.getParameterTypes(), parameters)
                    && !java.lang.reflect.Modifier.isPrivate(method.getModifiers())) {
                return method;
            }
        }
        return null;
    }
}
