/**
 * What diagnosis knows. A {@code Trial} is one run beside what the reference does. A {@code Bug} is
 * made from trials, and gives its own title, opcodes and kind. All of it is immutable, and none of
 * it runs the program. It uses no other package of diagnosis, and all the others use it.
 */
package monty.grader.diagnosis.model;
