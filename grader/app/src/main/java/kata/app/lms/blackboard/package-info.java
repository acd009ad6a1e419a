/** Blackboard: its zip of attempts, and its Grade Center sheet. */
@NullMarked
package kata.app.lms.blackboard;

import org.jspecify.annotations.NullMarked;
