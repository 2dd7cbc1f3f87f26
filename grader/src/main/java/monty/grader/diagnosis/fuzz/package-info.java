/**
 * Takes a program and a seed, and gives the short scripts on which it differs from the reference.
 * The same seed makes the same scripts, all within the required rules. It has the search shrink
 * what fails, and changes no mark.
 */
package monty.grader.diagnosis.fuzz;
