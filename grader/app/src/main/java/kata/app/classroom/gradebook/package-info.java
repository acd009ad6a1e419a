/** Turns reports into grades, and puts grades into sheets. */
@NullMarked
package kata.app.classroom.gradebook;

import org.jspecify.annotations.NullMarked;
