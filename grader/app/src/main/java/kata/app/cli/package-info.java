/** The command line: options in, exit status out. It may import every other package; none imports it. */
@NullMarked
package kata.app.cli;

import org.jspecify.annotations.NullMarked;
