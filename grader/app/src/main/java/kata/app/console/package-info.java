/** The user's terminal. Imports the harness alone. */
@NullMarked
package kata.app.console;

import org.jspecify.annotations.NullMarked;
