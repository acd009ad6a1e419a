/** A lab's reference solution and its seeded bugs. */
@NullMarked
package kata.app.grading.reference;

import org.jspecify.annotations.NullMarked;
