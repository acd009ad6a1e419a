/** Moodle: its download and its worksheet. */
@NullMarked
package kata.app.lms.moodle;

import org.jspecify.annotations.NullMarked;
