/** Reads an instructor's sheet however it was saved, and fills in a copy. It knows no platform. */
@NullMarked
package kata.app.sheet;

import org.jspecify.annotations.NullMarked;
