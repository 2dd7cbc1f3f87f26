/** Finds the code that submissions share. It builds and runs nothing. */
package monty.grader.similarity;
