/** What {@code mvn test} and an IDE need to show a learner's progress. */
@NullMarked
package kata.engine.maven;

import org.jspecify.annotations.NullMarked;
