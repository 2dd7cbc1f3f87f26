/**
 * Takes failed runs, and gives the bugs that explain them. A case is first tried against the bugs
 * that are known. If they do not suffice, its script is shrunk, the line to blame is found, and
 * that line is varied to learn what triggers the bug. The cases are taken in a fixed order and the
 * budget counts runs, so neither threads nor a busy machine change what is found.
 */
package monty.grader.diagnosis.search;
