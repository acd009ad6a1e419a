/** The command line: words in, exit status out. Nothing imports it. */
@NullMarked
package kata.app.cli;

import org.jspecify.annotations.NullMarked;
