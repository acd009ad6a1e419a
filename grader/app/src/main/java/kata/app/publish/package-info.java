/** Packs a course for students and for grading services. Imports {@code author}, {@code grade}, {@code report} and the harness. */
@NullMarked
package kata.app.publish;

import org.jspecify.annotations.NullMarked;
