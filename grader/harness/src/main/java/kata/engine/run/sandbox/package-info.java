/** What stands between a program and the machine: bubblewrap, an unused user id, or nothing. */
@NullMarked
package kata.engine.run.sandbox;

import org.jspecify.annotations.NullMarked;
