/** Compares an outcome with what was expected, and shows the first difference. */
@NullMarked
package kata.engine.expect;

import org.jspecify.annotations.NullMarked;
