/** Reads a course: course.toml, and each lab's lab.toml and case files. */
@NullMarked
package kata.engine.course;

import org.jspecify.annotations.NullMarked;
