/** Reruns a lab on each save, in a terminal. Imports {@code learn}, {@code console} and the harness. */
@NullMarked
package kata.app.watch;

import org.jspecify.annotations.NullMarked;
