/** Turns reports into grades, and grades into sheets. Imports {@code grade} and the harness. */
@NullMarked
package kata.app.gradebook;

import org.jspecify.annotations.NullMarked;
