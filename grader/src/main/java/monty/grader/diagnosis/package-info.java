/** Names the likely cause of a failure from its evidence, and groups failures that share one. */
package monty.grader.diagnosis;
