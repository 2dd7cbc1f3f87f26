/** Runs and judges the Brainfuck tasks, in this process. */
package monty.grader.brainfuck;
