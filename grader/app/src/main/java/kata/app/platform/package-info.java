/** What GitHub Actions, Gradescope and Classroom 50 read and expect. Imports {@code report}, {@code gradebook} and below. */
@NullMarked
package kata.app.platform;

import org.jspecify.annotations.NullMarked;
