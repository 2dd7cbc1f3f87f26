/** What every format shows of a result: lines, diffs and commands, with hidden cases left out. */
package monty.grader.report.view;
