/**
 * Runs a program under limits: an {@link kata.engine.run.Invocation} goes in, an {@link kata.engine.run.Outcome} comes
 * out. It knows no expected value. Imports {@code data}, {@code io}, {@code rewrite} and {@code worker}.
 */
@NullMarked
package kata.engine.run;

import org.jspecify.annotations.NullMarked;
