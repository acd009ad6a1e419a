/**
 * Reads a course: course.toml, and each lab's lab.toml and case files. Imports {@code data}, {@code io}, {@code run}
 * and {@code expect}.
 */
@NullMarked
package kata.engine.course;

import org.jspecify.annotations.NullMarked;
