/** Writes and reads each format. Every format is a writer over the one result model. */
package monty.grader.report;
