/** Turns one student's hand-in into a submission. Every name and byte in it is untrusted. */
@NullMarked
package kata.app.intake;

import org.jspecify.annotations.NullMarked;
