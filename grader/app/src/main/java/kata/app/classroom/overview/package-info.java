/** Renders a whole class as one page. */
@NullMarked
package kata.app.classroom.overview;

import org.jspecify.annotations.NullMarked;
