/**
 * Finds a lab's main class among submitted sources and compiles what it reaches. Imports {@code io}, {@code run},
 * {@code expect} and {@code course}.
 */
@NullMarked
package kata.engine.build;

import org.jspecify.annotations.NullMarked;
