/** Writes and reads {@code report.json}, and writes Gradescope's results. */
package monty.grader.report.json;
