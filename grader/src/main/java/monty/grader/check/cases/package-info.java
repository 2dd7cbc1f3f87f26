/** Runs scripts through a program, and compares the results with the expected ones. */
package monty.grader.check.cases;
