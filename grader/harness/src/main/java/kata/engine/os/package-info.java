/**
 * All that differs between Linux, macOS and Windows. Like all of {@code kata.engine}, it is internal and may change in
 * any release.
 */
@NullMarked
package kata.engine.os;

import org.jspecify.annotations.NullMarked;
