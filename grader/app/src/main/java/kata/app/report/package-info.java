/** Renders one submission's report. Imports {@code grade} and the harness. */
@NullMarked
package kata.app.report;

import org.jspecify.annotations.NullMarked;
