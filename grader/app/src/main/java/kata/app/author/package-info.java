/**
 * A lab author's tools: new labs, recorded cases, and the proofs that a lab's tests are sound. Only commands may import
 * them.
 */
@NullMarked
package kata.app.author;

import org.jspecify.annotations.NullMarked;
