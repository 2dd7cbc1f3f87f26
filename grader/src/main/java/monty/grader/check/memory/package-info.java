/** Finds what a program leaves on the heap, with a preloaded library or with valgrind. */
package monty.grader.check.memory;
