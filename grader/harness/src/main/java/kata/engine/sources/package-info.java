/** The Java files of a submission as they were saved: their text, and what their places and names tell. */
@NullMarked
package kata.engine.sources;

import org.jspecify.annotations.NullMarked;
