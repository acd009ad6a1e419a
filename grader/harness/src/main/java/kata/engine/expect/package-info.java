/**
 * Compares an outcome with what was expected, and explains the first difference. Imports {@code data} and {@code run}.
 */
@NullMarked
package kata.engine.expect;

import org.jspecify.annotations.NullMarked;
