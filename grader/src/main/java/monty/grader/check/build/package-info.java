/** The task that a clean build earns. */
package monty.grader.check.build;
