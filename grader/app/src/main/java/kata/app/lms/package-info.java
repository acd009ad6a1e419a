/** The learning platforms. Each has a package below this one, which only commands may import. */
@NullMarked
package kata.app.lms;

import org.jspecify.annotations.NullMarked;
