/** Judges the tests that a learner writes. Imports {@code author} and the harness. */
@NullMarked
package kata.app.owntests;

import org.jspecify.annotations.NullMarked;
