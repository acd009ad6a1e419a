/** A lab author's tools: the proofs that a lab's tests are sound. Imports the harness alone. */
@NullMarked
package kata.app.author;

import org.jspecify.annotations.NullMarked;
