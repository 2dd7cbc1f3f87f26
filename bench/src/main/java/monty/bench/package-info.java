/**
 * The benchmark of diagnosis. {@code Mutator} plants one-line bugs in a C interpreter, {@code
 * Experiment} has them graded alone and together, and {@code Figures} counts how well they were
 * told. docs/performance.md defines each figure.
 */
package monty.bench;
