/** What the compiler saw in a program: its lines, what it calls, and the places that deserve a second look. */
@NullMarked
package kata.engine.code;

import org.jspecify.annotations.NullMarked;
