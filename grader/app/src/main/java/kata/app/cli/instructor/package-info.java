/** A class for each of an instructor's commands. */
@NullMarked
package kata.app.cli.instructor;

import org.jspecify.annotations.NullMarked;
