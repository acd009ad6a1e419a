/**
 * Runs a lab's checks against a program and scores them. It renders nothing. Imports {@code data}, {@code io},
 * {@code run}, {@code expect}, {@code course} and {@code build}.
 */
@NullMarked
package kata.engine.judge;

import org.jspecify.annotations.NullMarked;
