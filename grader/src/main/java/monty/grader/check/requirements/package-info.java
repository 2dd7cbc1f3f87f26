/** Checks the course's rules for the sources, by asking the compiler and the teacher's linter. */
package monty.grader.check.requirements;
