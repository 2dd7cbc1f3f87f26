/** Records which lines of a program's own code a run goes through. */
package monty.grader.check.trace;
