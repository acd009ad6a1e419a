/** Grades one submission into a {@link kata.app.grade.Report}. Imports the harness alone. */
@NullMarked
package kata.app.grade;

import org.jspecify.annotations.NullMarked;
