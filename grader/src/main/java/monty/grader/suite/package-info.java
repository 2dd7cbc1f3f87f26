/** Turns a folder into cases, tasks and rules. Whatever is wrong with it is a {@code BadInput}. */
package monty.grader.suite;
