package kata.app.grading.owntests;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * The JVM in which a learner's tests run. It holds no reference and no seeded bug: each run of the tool is asked of the
 * judge, which answers from a program that the tests cannot see.
 */
public final class OwnTestsJvm {
    static final int LIST = 0xCA7A0101;
    static final int TEST = 0xCA7A0102;
    static final int CALL = 0xCA7A0103;
    static final int OUTCOME = 0xCA7A0104;
    static final int REFUSED = 0xCA7A0105;
    static final int PASSED = 0xCA7A0106;
    static final int FAILED = 0xCA7A0107;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private final Launcher launcher = LauncherFactory.create();
    private final URL[] classPath;

    private OwnTestsJvm(String tests, String program) throws IOException {
        classPath = new URL[] {
            Path.of(tests).toUri().toURL(), Path.of(program).toUri().toURL()
        };
    }

    /** The arguments are the folders of the tests' classes and of the learner's own. */
    public static void main(String[] args) throws IOException {
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        OwnTestsJvm jvm = new OwnTestsJvm(args[0], args[1]);
        try {
            while (true) {
                jvm.serve();
            }
        } catch (EOFException judgeIsDone) {
            System.exit(0);
        }
    }

    private void serve() throws IOException {
        int request = in.readInt();
        // A new loader each time, so that no static field tells one round about another.
        try (URLClassLoader loader = new URLClassLoader(classPath, OwnTestsJvm.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            if (request == LIST) {
                InvocationCodec.writeStrings(list(Path.of(URI.create(classPath[0].toString()))), out);
            } else {
                Optional<String> failure =
                        JudgingContext.forOwnTests(in.readUTF(), this::askJudge).during(run(in.readUTF()));
                out.writeInt(failure.isEmpty() ? PASSED : FAILED);
                InvocationCodec.writeStrings(failure.stream().toList(), out);
            }
        }
        out.flush();
    }

    /** Each test method, as class#method(parameters). */
    private List<String> list(Path tests) {
        // Loading AssertJ is slow, and should not count against the first test's time.
        org.assertj.core.api.Assertions.assertThat(tests).exists();
        TestPlan plan = launcher.discover(request(DiscoverySelectors.selectClasspathRoots(Set.of(tests))));
        return plan.getRoots().stream()
                .flatMap(root -> plan.getDescendants(root).stream())
                .flatMap(test -> test.getSource().stream())
                .flatMap(source -> source instanceof MethodSource method
                        ? Stream.of(method.getClassName() + "#" + method.getMethodName() + "("
                                + Objects.toString(method.getMethodParameterTypes(), "") + ")")
                        : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }

    private Supplier<Optional<String>> run(String test) {
        return () -> {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            launcher.execute(request(List.of(DiscoverySelectors.selectMethod(test))), listener);
            return listener.getSummary().getFailures().stream()
                    .findFirst()
                    .map(failure -> describe(failure.getException()));
        };
    }

    private static String describe(Throwable thrown) {
        String message = thrown instanceof AssertionError && thrown.getMessage() != null
                ? thrown.getMessage()
                : thrown.toString();
        return message.substring(0, Math.min(message.length(), 4000));
    }

    private static LauncherDiscoveryRequest request(List<? extends DiscoverySelector> selectors) {
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(selectors)
                .configurationParameter("jqwik.database", "")
                .build();
    }

    private Outcome askJudge(Invocation call) {
        if (!InvocationCodec.fits(call)) {
            throw new AssertionError(
                    "A run in your own tests takes at most 4 MB of input, in 500 arguments and files.");
        }
        try {
            out.writeInt(CALL);
            InvocationCodec.write(call, out);
            out.flush();
            if (in.readInt() == REFUSED) {
                throw new AssertionError(in.readUTF());
            }
            return new InvocationCodec(in).outcome();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
