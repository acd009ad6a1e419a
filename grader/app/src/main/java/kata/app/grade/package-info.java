/** Grades one submission into a {@link kata.app.grade.Report}. Imports {@code author}, {@code owntests} and the harness. */
@NullMarked
package kata.app.grade;

import org.jspecify.annotations.NullMarked;
