/**
 * Turns a download into who handed in which files. Nothing that a student sent is unpacked by name
 * onto this machine: it is read into memory under limits, and only the sandbox writes it out again.
 */
package monty.grader.intake;
