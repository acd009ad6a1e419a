package kata.app.grading;

import kata.app.console.Console;
import kata.engine.io.KataException;
import kata.engine.run.process.SandboxProbe;
import kata.engine.run.sandbox.Sandbox;

/** What {@code --sandbox} asks for. */
public enum SandboxChoice {
    AUTO,
    REQUIRE,
    OFF;

    public Sandbox open() {
        try {
            return this == OFF ? Sandbox.NONE : SandboxProbe.bubblewrap();
        } catch (KataException e) {
            String problem = "There is no sandbox here: " + e.getMessage() + ".";
            if (this == REQUIRE) {
                throw new KataException(
                        problem + "\nMend that, or add --sandbox off to run the programs with your own rights.", e);
            }
            Console.warn(problem + "\nThe programs run with your own rights.");
            return Sandbox.NONE;
        }
    }
}
