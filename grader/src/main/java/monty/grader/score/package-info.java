/** Turns facts into points. It runs nothing, so merged shards score as one run does. */
package monty.grader.score;
