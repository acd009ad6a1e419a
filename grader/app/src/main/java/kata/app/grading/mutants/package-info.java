/** Small changes to a compiled program, which good tests notice. */
@NullMarked
package kata.app.grading.mutants;

import org.jspecify.annotations.NullMarked;
