/**
 * What diagnosis knows: a {@code Trial} is one run beside what the reference does, and a {@code
 * Bug} is one thing that trials have shown the program to do wrong. All of it is immutable, and
 * none of it runs the program. It uses no other package of diagnosis, and all the others use it.
 */
package monty.grader.diagnosis.model;
