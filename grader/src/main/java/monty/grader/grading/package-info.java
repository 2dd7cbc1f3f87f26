/** Schedules runs, judges them and scores. Recording what happened comes first, judging after. */
package monty.grader.grading;
