package kata.engine.run;

import kata.engine.code.ProgramCode;

/** One run of a lab's program: what it was given and what it did. */
public record CompletedRun(String tool, Invocation call, Outcome outcome, ProgramCode code) {
    public CompletedRun(String tool, Invocation call, Outcome outcome) {
        this(tool, call, outcome, ProgramCode.UNKNOWN);
    }
}
