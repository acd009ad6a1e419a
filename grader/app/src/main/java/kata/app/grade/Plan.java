package kata.app.grade;

import kata.engine.course.Course;
import java.util.List;
import kata.engine.run.Runner;
/** What to grade, and how. */
public record Plan(Course course, List<String> labs, long seed, Runner.Kind runner) {}
