/**
 * Takes a script, and says how the program does on it. {@code Experiments} makes every run of
 * diagnosis, and remembers it. {@code Baseline} judges a run in the light of the known bugs, and
 * {@code Workaround} rewrites a script to avoid them. Nothing here finds a new bug, and no script
 * that meets an open rule is said to work or to fail.
 */
package monty.grader.diagnosis.experiment;
