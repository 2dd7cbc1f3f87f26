/** Generates programs within the required rules, and shrinks those that a program gets wrong. */
package monty.grader.fuzz;
