package monty.grader.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a student is told of one or more bugs that have one fix. An older report has only the title,
 * the advice and the cases.
 *
 * @param id unique within a submission, and safe as a file's name
 * @param symptoms other problems with the same cause, whose costs and cases are part of its own
 * @param cases the visible ones that it explains, the one with the smallest script first
 */
@RecordBuilder
public record Problem(
    @Nullable String id,
    String title,
    @JsonUnwrapped Price price,
    @JsonUnwrapped Evidence evidence,
    @JsonUnwrapped Advice advice,
    @Nullable List<Problem> symptoms,
    List<String> cases)
    implements ProblemBuilder.With {

  /** Before {@code notAttempted}, this start of a title was the stored mark of work left out. */
  private static final String OLD_OMISSION_MARK = "Task not attempted: ";

  /** The task that it is charged to, and what it costs. Scoring fills these in, one by one. */
  public record Price(
      @Nullable String task, @Nullable Double pointsLost, @Nullable Charge charge) {}

  /**
   * What shows it, and where it lies.
   *
   * @param script the smallest that shows it, unless that is hidden
   * @param example null if it is shown by its first case
   * @param at {@code file.c:line}, where the student should edit
   * @param place more about that line, if it was found by runs
   */
  public record Evidence(
      @Nullable String script,
      @Nullable Example example,
      @Nullable String at,
      @Nullable Place place) {}

  /** The rule of the language that it breaks, and a hint for fixing it. */
  public record Advice(@Nullable String rule, @Nullable String hint) {
    public static final Advice NONE = new Advice(null, null);
  }

  public static String omissionTitle(Task task) {
    return "Task not attempted: " + task.title();
  }

  /** Makes one that no script shows. */
  public static Problem of(
      String id, String title, String task, @Nullable String at, List<String> notes) {
    return unscored(id, title, task, new Evidence(null, new Example(null, null, notes), at, null));
  }

  /** Makes one that a script shows, and that is not yet charged to a task. */
  public static Problem shown(
      String id, String title, byte[] script, Example example, List<String> cases) {
    return unscored(id, title, null, new Evidence(new String(script, UTF_8), example, null, null))
        .withCases(cases);
  }

  /** Makes one that has no example of its own, and is shown by the first case that it explains. */
  public static Problem shownByACase(
      String id, String title, String task, @Nullable String script) {
    return unscored(id, title, task, new Evidence(script, null, null, null));
  }

  private static Problem unscored(
      String id, String title, @Nullable String task, Evidence evidence) {
    return new Problem(
        id, title, new Price(task, null, null), evidence, Advice.NONE, null, List.of());
  }

  public @Nullable String task() {
    return price.task();
  }

  public @Nullable Charge charge() {
    return price.charge();
  }

  public @Nullable String script() {
    return evidence.script();
  }

  public @Nullable Example example() {
    return evidence.example();
  }

  public @Nullable Place place() {
    return evidence.place();
  }

  /** Whether it is work left out. */
  public boolean omission() {
    return (price.charge != null && price.charge.notAttempted() != null)
        || title.startsWith(OLD_OMISSION_MARK);
  }

  /** Says what an {@link #omission} leaves out. */
  public String omitted() {
    return title.replace(OLD_OMISSION_MARK, "");
  }

  /** Returns the tasks that earn nothing because of it. */
  public List<String> voids() {
    return price.charge == null ? List.of() : price.charge.voids();
  }

  public boolean mayHideOthers() {
    return withItsSymptoms()
        .anyMatch(each -> each.price.charge != null && each.price.charge.upTo() != null);
  }

  public double cost() {
    return price.pointsLost == null ? 0 : price.pointsLost;
  }

  public List<Problem> symptomsOrNone() {
    return symptoms == null ? List.of() : symptoms;
  }

  public Stream<Problem> withItsSymptoms() {
    return Stream.concat(Stream.of(this), symptomsOrNone().stream());
  }

  public Problem placed(@Nullable Place there) {
    return withEvidence(
        new Evidence(script(), example(), there == null ? null : there.at(), there));
  }

  /** Adds a note to its example. */
  public Problem noting(String note) {
    Example old = Objects.requireNonNull(example());
    List<String> notes = Stream.concat(old.notes().stream(), Stream.of(note)).toList();
    Example noted = new Example(old.failure(), old.stack(), notes);
    return withEvidence(new Evidence(script(), noted, evidence.at(), place()));
  }

  public Problem charging(@Nullable Charge other) {
    return withPrice(new Price(task(), price.pointsLost, other));
  }

  /** The suite's hint is for a problem that has an example, and no hint of its own. */
  public Problem charged(String payer, Charge other, @Nullable String suiteHint) {
    String hint = advice.hint == null && script() != null ? suiteHint : advice.hint;
    return withPrice(new Price(payer, price.pointsLost, other))
        .withAdvice(new Advice(advice.rule, hint));
  }

  public Problem settled(@Nullable Double lost, List<String> explained) {
    return withPrice(new Price(task(), lost, charge())).withCases(explained);
  }
}
