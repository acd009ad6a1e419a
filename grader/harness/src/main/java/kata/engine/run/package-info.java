/**
 * The vocabulary of running a program: an {@link kata.engine.run.Invocation} goes in, an {@link
 * kata.engine.run.Outcome} comes out. Neither it nor the packages below it know an expected value.
 */
@NullMarked
package kata.engine.run;

import org.jspecify.annotations.NullMarked;
