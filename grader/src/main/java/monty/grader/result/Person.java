package monty.grader.result;

import org.jspecify.annotations.Nullable;

/** Someone behind a submission, as a platform or a roster names them. */
public record Person(String name, @Nullable String id, @Nullable String email) {}
