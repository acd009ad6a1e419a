/** The user's terminal. */
@NullMarked
package kata.app.console;

import org.jspecify.annotations.NullMarked;
