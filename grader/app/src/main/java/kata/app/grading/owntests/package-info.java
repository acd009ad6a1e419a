/** Judges the tests that a learner writes. */
@NullMarked
package kata.app.grading.owntests;

import org.jspecify.annotations.NullMarked;
