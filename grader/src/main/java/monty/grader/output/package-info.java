/** Owns the output folder: its lock, the list of the files that are ours, and their staging. */
package monty.grader.output;
