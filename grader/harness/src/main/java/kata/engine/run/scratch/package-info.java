/** A run's folder: filled, read back and emptied. */
@NullMarked
package kata.engine.run.scratch;

import org.jspecify.annotations.NullMarked;
