/** Reruns a lab on each save, in a terminal. */
@NullMarked
package kata.app.learner.watch;

import org.jspecify.annotations.NullMarked;
