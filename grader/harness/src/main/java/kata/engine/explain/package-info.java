/**
 * From the evidence of a run to its likely cause, for the mistakes that people make in any tool. A lab's own mistakes
 * are described in its cases.
 */
@NullMarked
package kata.engine.explain;

import org.jspecify.annotations.NullMarked;
