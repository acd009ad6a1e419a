package kata.engine.judge;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kata.harness.data.Stage;
import net.jqwik.api.Example;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The inputs that jqwik generated for a property. They depend on the seed and not on the program, so the next program
 * gets them without jqwik. That can only pass a property: from a try that does not pass, jqwik takes over.
 */
final class PropertyInputs {
    /** @param calls a hash of the runs that it made, by which an input that has since been changed is known */
    record GeneratedTry(List<Object> parameters, int calls) {}

    private record PropertyAndSeed(Method method, long seed) {}

    private static final Set<Class<?>> PLAIN =
            Set.of(Property.class, Example.class, Stage.class, Label.class, Provide.class);
    private static final int MOST_PROPERTIES = 500;
    private static final Map<PropertyAndSeed, PropertyInputs> KNOWN = new ConcurrentHashMap<>();

    private final Method method;
    private final List<GeneratedTry> tries;

    private PropertyInputs(Method method, List<GeneratedTry> tries) {
        this.method = method;
        this.tries = tries;
    }

    static Optional<PropertyInputs> known(Method method, long seed) {
        return Optional.ofNullable(KNOWN.get(new PropertyAndSeed(method, seed)));
    }

    /** For a property of which every try has passed. */
    static void keep(Method method, long seed, List<GeneratedTry> tries) {
        if (KNOWN.size() >= MOST_PROPERTIES) {
            KNOWN.clear();
        }
        if (needsNoEngine(method.getDeclaringClass())) {
            method.setAccessible(true);
            KNOWN.put(new PropertyAndSeed(method, seed), new PropertyInputs(method, List.copyOf(tries)));
        }
    }

    /** Not so with hooks such as {@code @BeforeTry}, or a field that one try could leave to the next. */
    private static boolean needsNoEngine(Class<?> type) {
        return type.getSuperclass() == Object.class
                && type.getInterfaces().length == 0
                && Stream.of(type.getDeclaredFields()).allMatch(field -> Modifier.isFinal(field.getModifiers()))
                && Stream.<AnnotatedElement[]>of(
                                new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
                        .flatMap(Stream::of)
                        .flatMap(element -> Stream.of(element.getAnnotations()))
                        .allMatch(annotation -> PLAIN.contains(annotation.annotationType()));
    }

    int size() {
        return tries.size();
    }

    /** How many tries pass, from the first on. */
    int passing(JudgingContext context) {
        int passed = 0;
        context.beginTry();
        try {
            Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
            constructor.setAccessible(true);
            Object instance = constructor.newInstance();
            while (passed < tries.size()
                    && !Objects.equals(
                            method.invoke(
                                    instance, tries.get(passed).parameters().toArray()),
                            false)) {
                if (context.callsOfTry() != tries.get(passed).calls()) {
                    return passed;
                }
                passed++;
                context.beginTry();
            }
        } catch (ReflectiveOperationException failure) {
            // jqwik meets it again, and reports it.
        }
        context.keepFailedTry();
        return passed;
    }
}
