/** Renders a whole class as one page. Imports {@code grade}, {@code gradebook}, {@code report} and the harness. */
@NullMarked
package kata.app.overview;

import org.jspecify.annotations.NullMarked;
