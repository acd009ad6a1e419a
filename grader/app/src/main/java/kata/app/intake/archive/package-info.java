/** Shows folders and archives alike, as items, within limits. */
@NullMarked
package kata.app.intake.archive;

import org.jspecify.annotations.NullMarked;
