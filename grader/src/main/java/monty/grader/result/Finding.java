package monty.grader.result;

/** A generated script, shrunk, on which a program differs from the reference. */
public record Finding(String name, long seed, Verdict verdict, Failure failure) {}
