package monty.grader.check;

import java.util.List;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;

/** A run, with each misuse of memory that the guard has reported in it. */
public record Inspection(Case testCase, Outcome outcome, List<Misuse> misuses) {}
