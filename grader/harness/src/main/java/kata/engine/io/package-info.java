/**
 * Files and text as the grader meets them: decoding, safe deletion and printing, the cache, and the error that users
 * are shown.
 */
@NullMarked
package kata.engine.io;

import org.jspecify.annotations.NullMarked;
