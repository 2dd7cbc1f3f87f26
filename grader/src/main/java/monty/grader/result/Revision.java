package monty.grader.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The commit that a result is of, if the work came from a repository.
 *
 * @param commit its full id
 * @param committed its date, as the student's machine gave it
 * @param doubts for the teacher alone: signs that it was not there by the deadline
 */
public record Revision(
    @Nullable String commit, @Nullable String committed, @Nullable List<String> doubts) {
  public static final Revision NONE = new Revision(null, null, null);

  public static String shorten(@Nullable String commit) {
    return commit == null ? "" : commit.substring(0, Math.min(commit.length(), 12));
  }

  public List<String> doubtsOrNone() {
    return Objects.requireNonNullElse(doubts, List.of());
  }

  /** Says, for example, "commit 3f2a… of 2026-03-01 21:07:44 +01:00". */
  public Optional<String> describe() {
    return Optional.ofNullable(commit).map(id -> "commit " + id + " of " + committed);
  }
}
