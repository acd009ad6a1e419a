/** The files that several commands write: JSON, TOML, filled templates, and a course's public part. */
@NullMarked
package kata.app.files;

import org.jspecify.annotations.NullMarked;
