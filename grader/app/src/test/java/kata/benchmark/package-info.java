/** Measures kata against its yardsticks, each pair in one run. It drives the built jar from outside, as a user does. */
@NullMarked
package kata.benchmark;

import org.jspecify.annotations.NullMarked;
