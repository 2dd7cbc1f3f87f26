/**
 * What the grader knows of Monty: the table of opcodes, the parser of lines, and the steps of a
 * script. Expected results come from the interpreter, and a property test holds this model to it.
 */
package monty.grader.language;
