/** Edits class files so that they can run in the warm worker. Imports {@code worker} and ASM. */
@NullMarked
package kata.engine.rewrite;

import org.jspecify.annotations.NullMarked;
