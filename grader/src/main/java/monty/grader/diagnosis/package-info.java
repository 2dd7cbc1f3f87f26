/** Finds what is wrong with a program: generates scripts, shrinks them, and lays the blame. */
package monty.grader.diagnosis;
