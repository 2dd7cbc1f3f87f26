package monty.grader.check;

import java.util.List;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;

/** A run under the guard, which reports each misuse of memory and lets the program go on. */
public record Inspection(Case testCase, Outcome outcome, List<Misuse> misuses) {}
