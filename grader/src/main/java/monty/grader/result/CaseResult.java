package monty.grader.result;

import java.util.List;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One submission's result in one case.
 *
 * @param timeMs CPU time; the one field that differs between two runs of the same work
 * @param notAudited why an audit that was asked for is missing, or with a {@code heap} is partial
 * @param behaviours those of its task that it counts against; only where it did not pass
 * @param explainedBy the id of the problem that makes it fail
 * @param excused true if it costs nothing, being right apart from a bug that is charged elsewhere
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
    @Nullable Failure failure,
    @Nullable List<String> behaviours,
    @Nullable String explainedBy,
    @Nullable Boolean excused) {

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

  public boolean lacksAnOpcode() {
    return failure != null && failure.cause().kind() == Cause.Kind.MISSING_OPCODE;
  }

  /** Whether the program got through its script and exited, rightly or wrongly. */
  public boolean ranToItsEnd() {
    return passed() || (verdict == Verdict.WRONG && !lacksAnOpcode());
  }

  public boolean failedWithAScript() {
    return failure != null && failure.script() != null;
  }

  /** Returns the size of its script, if it failed with one. */
  public int scriptBytes() {
    return failure == null || failure.script() == null ? 0 : failure.script().source().totalBytes();
  }

  /** Whether it keeps its task from earning its points. */
  public boolean costs() {
    return required() && !passed() && excused == null;
  }

  public boolean countsAgainst(String behaviour) {
    return behaviours != null && behaviours.contains(behaviour);
  }

  public CaseResult failing(Verdict other, Failure evidence, List<String> broken) {
    return judged(other, evidence, broken.isEmpty() ? null : broken, null, null);
  }

  /** Keeps less of its evidence. */
  CaseResult narrowed(int size) {
    return failure == null
        ? this
        : judged(verdict, failure.narrowed(size), behaviours, explainedBy, excused);
  }

  public CaseResult explained(@Nullable String problem, boolean free) {
    return judged(verdict, failure, behaviours, problem, free ? true : null);
  }

  /** Returns the same run, judged otherwise. */
  private CaseResult judged(
      Verdict other,
      @Nullable Failure evidence,
      @Nullable List<String> broken,
      @Nullable String problem,
      @Nullable Boolean free) {
    return new CaseResult(
        id,
        task,
        other,
        advisory,
        hidden,
        expects,
        timeMs,
        heap,
        notAudited,
        evidence,
        broken,
        problem,
        free);
  }
}
