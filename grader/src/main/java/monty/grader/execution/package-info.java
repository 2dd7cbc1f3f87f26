/**
 * Runs a command under limits and says what happened. It knows nothing of Monty, and judges
 * nothing. The other half of this package is the C supervisor in {@code src/main/c}.
 */
package monty.grader.execution;
