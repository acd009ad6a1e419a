package kata.engine.judge;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import kata.engine.expect.CheckFailure;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.QuietJqwik;
import kata.engine.os.NotOnThisPlatform;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one jqwik method on the JUnit Platform. */
final class PropertyLauncher {
    private static final Launcher LAUNCHER = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new JqwikTestEngine())
            .build());

    static {
        QuietJqwik.silence();
    }

    private PropertyLauncher() {}

    /**
     * Returns normally only if the method ran and passed. jqwik keeps its stores in an unguarded singleton, so one JVM
     * runs one property at a time.
     *
     * @throws CheckFailure if the program failed it
     * @throws KataException if the property itself is at fault
     */
    static synchronized void run(Method method) {
        List<TestExecutionResult> tests = new ArrayList<>();
        List<Throwable> thrown = new ArrayList<>();
        LAUNCHER.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectMethod(method.getDeclaringClass(), method))
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameter("jqwik.database", "")
                        .configurationParameter("jqwik.reporting.onlyfailures", "true")
                        .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                        .build(),
                new TestExecutionListener() {
                    @Override
                    public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
                        result.getThrowable().ifPresent(thrown::add);
                        if (identifier.isTest()) {
                            tests.add(result);
                        }
                    }
                });
        if (thrown.isEmpty()
                && tests.size() == 1
                && tests.get(0).getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
            return;
        }
        Throwable first = thrown.isEmpty() ? new IllegalStateException("it did not run") : thrown.get(0);
        if (first instanceof CheckFailure failure) {
            throw failure;
        }
        if (first instanceof NotOnThisPlatform || first instanceof KataException) {
            throw (RuntimeException) first;
        }
        throw new KataException(
                "The property " + method.getDeclaringClass().getName() + "." + method.getName()
                        + " is at fault, not the " + "program: " + Printable.line(first.toString(), 400)
                        + ". Tell the lab's author.",
                first);
    }
}
