/**
 * Takes a program and its failed cases, and gives problems: each with its example, its place and
 * what it spoils, but no points. It changes no verdict, and claims only what a run has shown. Start
 * at {@link monty.grader.diagnosis.Diagnosis}; {@code docs/diagnosis.md} follows one case through
 * the packages, whose imports run one way.
 */
package monty.grader.diagnosis;
