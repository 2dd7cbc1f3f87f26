/** Runs and judges the Brainfuck tasks, in this process. */
package monty.grader.check.brainfuck;
