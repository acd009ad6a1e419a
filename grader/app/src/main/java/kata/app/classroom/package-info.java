/** Grades a whole class, in parts if need be. Imports {@code intake}, {@code gradebook}, {@code overview} and below. */
@NullMarked
package kata.app.classroom;

import org.jspecify.annotations.NullMarked;
