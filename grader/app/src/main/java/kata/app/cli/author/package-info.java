/** A class for each of a lab author's commands. */
@NullMarked
package kata.app.cli.author;

import org.jspecify.annotations.NullMarked;
