/** The judge's side of the reusable JVM, which may only be faster than a process. */
@NullMarked
package kata.engine.run.warm;

import org.jspecify.annotations.NullMarked;
