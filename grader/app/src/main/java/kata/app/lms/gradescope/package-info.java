/** Gradescope: its export, and its autograder. */
@NullMarked
package kata.app.lms.gradescope;

import org.jspecify.annotations.NullMarked;
