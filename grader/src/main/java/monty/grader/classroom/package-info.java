/** A class's run, made of plain ones: scheduling, resume, regrades, adjustments and merging. */
package monty.grader.classroom;
