/**
 * Files as the grader meets them: decoding, safe deletion, the cache, and the error that users are shown. Imports
 * nothing of ours. Like all of {@code kata.engine}, it is internal and may change in any release.
 */
@NullMarked
package kata.engine.io;

import org.jspecify.annotations.NullMarked;
