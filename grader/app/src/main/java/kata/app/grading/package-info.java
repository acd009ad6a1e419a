/** Grades one submission into a {@link kata.app.grading.Report}. */
@NullMarked
package kata.app.grading;

import org.jspecify.annotations.NullMarked;
