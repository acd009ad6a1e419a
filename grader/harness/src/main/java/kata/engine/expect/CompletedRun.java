package kata.engine.expect;

import kata.engine.run.Invocation;
import kata.engine.run.Outcome;

/** One run of a lab's program: what it was given and what it did. */
public record CompletedRun(String tool, Invocation call, Outcome outcome) {}
