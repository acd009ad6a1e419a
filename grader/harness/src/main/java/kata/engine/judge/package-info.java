/** Runs a lab's checks against a program and scores them. It renders nothing. */
@NullMarked
package kata.engine.judge;

import org.jspecify.annotations.NullMarked;
