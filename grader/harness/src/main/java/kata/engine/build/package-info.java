/** Finds a lab's main class among submitted sources, and compiles it. */
@NullMarked
package kata.engine.build;

import org.jspecify.annotations.NullMarked;
