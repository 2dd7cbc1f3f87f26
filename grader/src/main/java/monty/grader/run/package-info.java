/** A whole run: the plan, the stages in order, scheduling, resume, shards and the output folder. */
package monty.grader.run;
