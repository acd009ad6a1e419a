/** A class for each of a learner's commands. */
@NullMarked
package kata.app.cli.learner;

import org.jspecify.annotations.NullMarked;
