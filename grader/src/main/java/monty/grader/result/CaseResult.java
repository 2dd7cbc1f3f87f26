package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Objects;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One submission's result in one case.
 *
 * @param timeMs CPU time; the one field that differs between two runs of the same work
 */
@RecordBuilder
public record CaseResult(
    @JsonUnwrapped Label label,
    Verdict verdict,
    int timeMs,
    @JsonUnwrapped Audit audit,
    @Nullable Failure failure,
    @JsonUnwrapped Blame blame)
    implements CaseResultBuilder.With {

  /**
   * What the suite says of the case.
   *
   * @param file its script; null if it has none, and in an older report
   * @param expectedFile null unless its results lie apart from the script
   */
  public record Label(
      String id,
      String task,
      boolean advisory,
      boolean hidden,
      Expects expects,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean expectedFailure,
      @Nullable String file,
      @Nullable String expectedFile) {
    /** Labels a required case that has no script. */
    public static Label of(String id, String task, Expects expects) {
      return new Label(id, task, false, false, expects, false, null, null);
    }
  }

  /**
   * What the program left on the heap.
   *
   * @param notAudited why an audit that was asked for is missing, or with a {@code heap} is partial
   */
  public record Audit(@Nullable Heap heap, @Nullable String notAudited) {
    public static final Audit NONE = new Audit(null, null);
    public static final String DIFFERS = "it behaves differently when it is watched";
  }

  /**
   * What a case that did not pass is held against.
   *
   * @param behaviours those of its task that it counts against
   * @param explainedBy the id of the problem that makes it fail
   * @param excused true if it costs nothing, being right apart from a bug that is charged elsewhere
   */
  public record Blame(
      @Nullable List<String> behaviours, @Nullable String explainedBy, @Nullable Boolean excused) {
    public static Blame against(List<String> behaviours) {
      return new Blame(behaviours.isEmpty() ? null : behaviours, null, null);
    }
  }

  /** The most that a correct program shows in a case. */
  public enum Expects implements Keyword {
    NOTHING,
    ERROR,
    OUTPUT
  }

  /** Returns the result of a case that started no program. */
  public static CaseResult withoutARun(Label label, Verdict verdict, List<String> behaviours) {
    return new CaseResult(label, verdict, 0, Audit.NONE, null, Blame.against(behaviours));
  }

  public String id() {
    return label.id();
  }

  public String task() {
    return label.task();
  }

  public boolean hidden() {
    return label.hidden();
  }

  public @Nullable String explainedBy() {
    return blame.explainedBy();
  }

  public boolean excused() {
    return blame.excused() != null;
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }

  /** Whether it counts towards the score. */
  public boolean required() {
    return !label.advisory() && !label.expectedFailure();
  }

  public boolean leaks() {
    return audit.heap() != null && !audit.heap().clean();
  }

  public boolean flaky() {
    return failure != null && failure.cause().kind() == Cause.Kind.FLAKY;
  }

  public boolean failsAsExpected() {
    return label.expectedFailure() && failure != null && !flaky();
  }

  public boolean failedOnlyUnderTheAudit() {
    return passed() && Audit.DIFFERS.equals(audit.notAudited());
  }

  public boolean lacksAnOpcode() {
    return failure != null && failure.cause().kind() == Cause.Kind.MISSING_OPCODE;
  }

  /** Whether the program got through its script and exited, rightly or wrongly. */
  public boolean ranToItsEnd() {
    return passed() || (verdict == Verdict.WRONG && !lacksAnOpcode());
  }

  /** Whether it was run, and was not stopped for its time or for printing without end. */
  public boolean endedInTime() {
    return verdict != Verdict.TIMEOUT
        && verdict != Verdict.OUTPUT_LIMIT
        && verdict != Verdict.SKIPPED;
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
    return required() && !passed() && !excused();
  }

  public boolean countsAgainst(String behaviour) {
    return blame.behaviours() != null && blame.behaviours().contains(behaviour);
  }

  public CaseResult failing(Verdict other, Failure evidence, List<String> broken) {
    return new CaseResult(label, other, timeMs, audit, evidence, Blame.against(broken));
  }

  /** Keeps the evidence of its failure, and drops all that points to a cause. */
  public CaseResult asFlaky() {
    Failure seen = Objects.requireNonNull(failure).withCause(Cause.FLAKY);
    Failure unmarked = seen.script() == null ? seen : seen.withScript(seen.script().withLine(0));
    return withFailure(unmarked).withAudit(Audit.NONE).explained(null, false);
  }

  /** Keeps less of its evidence. */
  CaseResult narrowed(int size) {
    return failure == null ? this : withFailure(failure.narrowed(size));
  }

  public CaseResult explained(@Nullable String problem, boolean free) {
    return withBlame(new Blame(blame.behaviours(), problem, free ? true : null));
  }
}
