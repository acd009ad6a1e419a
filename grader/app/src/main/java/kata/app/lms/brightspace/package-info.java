/** Brightspace: its zip of submissions, and its sheet of grades. */
@NullMarked
package kata.app.lms.brightspace;

import org.jspecify.annotations.NullMarked;
