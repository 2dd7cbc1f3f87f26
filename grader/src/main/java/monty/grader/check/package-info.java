/** Gathers facts about a submission, with one subpackage for each kind of task. */
package monty.grader.check;
