package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * What a report says about the whole run.
 *
 * @param toolchain null for the reference, and in an older report
 * @param submissionCount how many submissions this report holds
 * @param adjustments null if there have been none, and in an older report
 * @param roster its path, if the run had one
 * @param deadline with its offset from UTC, if the run had one
 * @param lateCredit likewise
 */
@RecordBuilder
public record Header(
    @JsonUnwrapped Selection selection,
    Subject subject,
    @Nullable Toolchain toolchain,
    @JsonUnwrapped Digests digests,
    Shard shard,
    int submissionCount,
    @JsonUnwrapped PassRule passRule,
    @Nullable AdjustmentFile adjustments,
    @Nullable String roster,
    @Nullable String deadline,
    @Nullable Double lateCredit)
    implements HeaderBuilder.With {

  /**
   * The part of a suite that was run.
   *
   * @param suite the suite's path, as it was given
   * @param filter the patterns that chose its cases, if it was of only a part of the suite
   * @param caseSample for a class, the lowest digests of the suite's scripts, by which an edited
   *     copy of it is known
   * @param doubts by case, why even a correct program would fail it
   */
  public record Selection(
      String title,
      String suite,
      @Nullable List<String> filter,
      List<Task> tasks,
      @Nullable List<String> caseSample,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean noDeclaredTasks,
      @Nullable Map<String, String> doubts) {}

  /**
   * What all shards of a run must share.
   *
   * @param settings of everything but the submission that can change a result
   * @param inputs of what the shards divide: the whole class's work, or the one program
   */
  public record Digests(String settings, String inputs) {}

  public String title() {
    return selection.title();
  }

  public String suite() {
    return selection.suite();
  }

  public @Nullable List<String> filter() {
    return selection.filter();
  }

  public List<Task> tasks() {
    return selection.tasks();
  }

  public Map<String, String> doubts() {
    return Objects.requireNonNullElse(selection.doubts(), Map.of());
  }

  /** Returns the header of all the shards together. */
  public Header whole(int submissions, @Nullable Toolchain ofAll) {
    return withShard(Shard.WHOLE).withSubmissionCount(submissions).withToolchain(ofAll);
  }

  public boolean ranOneScript() {
    return filter() != null && suite().toLowerCase(Locale.ROOT).endsWith(".m");
  }

  /** Says that the scores are of only a part of the suite, if they are. */
  public Optional<String> partial() {
    String message = "This run is partial: only the cases that match %s were graded";
    return Optional.ofNullable(filter()).map(all -> message.formatted(String.join(" or ", all)));
  }

  /** What was graded. */
  public enum Subject implements Keyword {
    REFERENCE,
    BINARY,
    SOURCE,
    CLASS;

    public boolean hasSources() {
      return this == SOURCE || this == CLASS;
    }
  }
}
