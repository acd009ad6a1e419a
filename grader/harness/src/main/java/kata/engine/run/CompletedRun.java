package kata.engine.run;

/** One run of a lab's program: what it was given and what it did. */
public record CompletedRun(String tool, Invocation call, Outcome outcome) {}
