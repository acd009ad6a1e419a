/** What {@code mvn test} and an IDE need to show a learner's progress. Imports {@code show} and below. */
@NullMarked
package kata.engine.maven;

import org.jspecify.annotations.NullMarked;
