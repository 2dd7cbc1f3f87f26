/** Writes the pages. */
package monty.grader.report.html;
