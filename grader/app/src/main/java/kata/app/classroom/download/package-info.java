/** Finds the students in a class's download. */
@NullMarked
package kata.app.classroom.download;

import org.jspecify.annotations.NullMarked;
