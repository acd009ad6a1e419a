package kata.app.grade;

import kata.engine.build.Sources;
/** One person's work. */
public record Submission(String name, Sources sources) {}
