/** The options, defaults and exit statuses that commands share. */
@NullMarked
package kata.app.cli.options;

import org.jspecify.annotations.NullMarked;
