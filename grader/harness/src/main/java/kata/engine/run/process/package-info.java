/** A real process for each run, under limits. It is the ground truth. */
@NullMarked
package kata.engine.run.process;

import org.jspecify.annotations.NullMarked;
