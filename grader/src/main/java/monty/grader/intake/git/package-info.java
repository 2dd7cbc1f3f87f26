/**
 * Makes submissions of git repositories. A repository is untrusted, so git never runs inside one:
 * it is fetched into a {@code Mirror} of ours, and a commit of that is read as a tar.
 */
package monty.grader.intake.git;
