/** A learner's progress, tests, hints, replays and resets. */
@NullMarked
package kata.app.learner;

import org.jspecify.annotations.NullMarked;
