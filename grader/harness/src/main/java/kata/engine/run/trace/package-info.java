/** A copy of a program that stops, and says where, at a chosen line or in a loop that does not end. */
@NullMarked
package kata.engine.run.trace;

import org.jspecify.annotations.NullMarked;
