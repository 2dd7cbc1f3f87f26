/**
 * Finds a program's bugs by experiment, and gives them as facts. {@code docs/architecture.md} has
 * the steps, and {@link monty.grader.diagnosis.Diagnosis} is the place to start reading.
 */
package monty.grader.diagnosis;
