/** The results of several assignments, joined into a row for each person. */
@NullMarked
package kata.app.term;

import org.jspecify.annotations.NullMarked;
