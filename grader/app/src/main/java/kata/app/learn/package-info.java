/** A learner's commands: progress, hints, replay and reset. Imports {@code console}, {@code grade}, {@code report} and the harness. */
@NullMarked
package kata.app.learn;

import org.jspecify.annotations.NullMarked;
