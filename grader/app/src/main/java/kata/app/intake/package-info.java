/**
 * Turns what was handed in, by one student or a whole class, into submissions. Every name and byte in it is untrusted.
 * Imports {@code kata.app.grade} and the harness.
 */
@NullMarked
package kata.app.intake;

import org.jspecify.annotations.NullMarked;
