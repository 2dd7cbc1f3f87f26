/** Parses arguments, wires the other packages together, prints and exits. Nothing else does. */
package monty.grader.cli;
