/** Writes the students' repository. */
@NullMarked
package kata.app.author.handout;

import org.jspecify.annotations.NullMarked;
