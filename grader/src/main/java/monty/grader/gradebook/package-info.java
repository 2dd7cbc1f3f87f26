/** Matches students to the rows of a gradebook, and fills them. */
package monty.grader.gradebook;
