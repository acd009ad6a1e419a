/** Renders results as the text that learners read, under Maven and in kata alike. */
@NullMarked
package kata.engine.show;

import org.jspecify.annotations.NullMarked;
