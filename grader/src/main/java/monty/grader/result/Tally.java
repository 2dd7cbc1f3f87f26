package monty.grader.result;

import org.jspecify.annotations.Nullable;

/** What a check found in a task that has no cases: how many of the things it counts were right. */
public record Tally(String task, int passed, int total, @Nullable String note) {}
