package monty.grader.intake.git;

import monty.grader.result.Student;

/**
 * Whose repository it is, and what of it is wanted.
 *
 * @param commit the start of an id, or empty
 * @param branch empty for the default one
 */
record Entry(Student student, Address address, String commit, String branch) {}
