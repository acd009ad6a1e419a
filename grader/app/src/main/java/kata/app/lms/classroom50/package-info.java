/** Classroom 50: its autograder. */
@NullMarked
package kata.app.lms.classroom50;

import org.jspecify.annotations.NullMarked;
