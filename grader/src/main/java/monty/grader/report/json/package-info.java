/** Writes and reads {@code report.json}. */
package monty.grader.report.json;
