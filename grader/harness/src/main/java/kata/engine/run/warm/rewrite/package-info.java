/** Edits class files so that they can run in the warm worker. */
@NullMarked
package kata.engine.run.warm.rewrite;

import org.jspecify.annotations.NullMarked;
