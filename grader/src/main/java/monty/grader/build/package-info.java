/** Turns a submission's files into a program, inside the sandbox. */
package monty.grader.build;
