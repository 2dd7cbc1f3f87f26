/** Sees what a program does when {@code malloc} fails. */
package monty.grader.check.allocation;
