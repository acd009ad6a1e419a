/** Grades a whole class, in parts if need be. */
@NullMarked
package kata.app.classroom;

import org.jspecify.annotations.NullMarked;
