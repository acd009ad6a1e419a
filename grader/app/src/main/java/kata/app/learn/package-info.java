/** A learner's commands: progress, hints, replay and reset. Imports {@code report}, {@code owntests} and below. */
@NullMarked
package kata.app.learn;

import org.jspecify.annotations.NullMarked;
