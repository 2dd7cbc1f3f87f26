package monty.grader.result;

import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One submission's result in one case.
 *
 * @param timeMs CPU time; the one field that differs between two runs of the same work
 * @param notAudited why there is no {@code heap}, where one was asked for
 */
public record CaseResult(
    String id,
    String task,
    Verdict verdict,
    boolean advisory,
    boolean hidden,
    Expects expects,
    int timeMs,
    @Nullable Heap heap,
    @Nullable String notAudited,
    @Nullable Failure failure) {

  /** The most that a correct program shows in a case. */
  public enum Expects implements Keyword {
    NOTHING,
    ERROR,
    OUTPUT
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }

  /** Whether it counts towards the score. */
  public boolean required() {
    return !advisory;
  }

  public boolean leaks() {
    return heap != null && !heap.clean();
  }

  public CaseResult failing(Verdict other, Failure evidence) {
    return new CaseResult(
        id, task, other, advisory, hidden, expects, timeMs, heap, notAudited, evidence);
  }
}
