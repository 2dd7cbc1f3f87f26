package monty.grader.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One bug. An older report has only the title, the rule, the hint and the cases.
 *
 * @param id unique within a submission, and safe as a file's name
 * @param task the one that it is charged to
 * @param script the smallest that shows it, unless that is hidden
 * @param at {@code file.c:line}, where the student should edit
 * @param place more about that line, if it was found by runs
 * @param example null if it is shown by its first case
 * @param symptoms other problems with the same cause, whose costs and cases are part of its own
 * @param cases the visible ones that it explains, the one with the smallest script first
 */
public record Problem(
    @Nullable String id,
    String title,
    @Nullable String task,
    @Nullable Double pointsLost,
    @Nullable String script,
    @Nullable String at,
    @Nullable Place place,
    @Nullable String rule,
    @Nullable String hint,
    @Nullable Example example,
    @Nullable Charge charge,
    @Nullable List<Problem> symptoms,
    List<String> cases) {

  /** Begins the title of a problem that is work left out, and no bug. */
  public static final String NOT_ATTEMPTED = "Task not attempted: ";

  /** Makes one that no script shows. */
  public static Problem of(
      String id, String title, String task, @Nullable String at, List<String> notes) {
    Example example = new Example(null, null, notes);
    return new Problem(
        id, title, task, null, null, at, null, null, null, example, null, null, List.of());
  }

  /** Makes one that a script shows, and that is not yet charged to a task. */
  public static Problem shown(
      String id, String title, byte[] script, Example example, List<String> cases) {
    String text = new String(script, UTF_8);
    return new Problem(
        id, title, null, null, text, null, null, null, null, example, null, null, cases);
  }

  /** Makes one that has no example of its own, and is shown by the first case that it explains. */
  public static Problem shownByACase(
      String id, String title, String task, @Nullable String script) {
    return new Problem(
        id, title, task, null, script, null, null, null, null, null, null, null, List.of());
  }

  /** Whether it is work left out. A report from before {@code notAttempted} has only the title. */
  public boolean omission() {
    return (charge != null && charge.notAttempted() != null) || title.startsWith(NOT_ATTEMPTED);
  }

  public boolean mayHideOthers() {
    return withItsSymptoms().anyMatch(each -> each.charge != null && each.charge.upTo() != null);
  }

  public double cost() {
    return pointsLost == null ? 0 : pointsLost;
  }

  public List<Problem> symptomsOrNone() {
    return symptoms == null ? List.of() : symptoms;
  }

  public Stream<Problem> withItsSymptoms() {
    return Stream.concat(Stream.of(this), symptomsOrNone().stream());
  }

  public Problem titled(String other) {
    return new Problem(
        id,
        other,
        task,
        pointsLost,
        script,
        at,
        place,
        rule,
        hint,
        example,
        charge,
        symptoms,
        cases);
  }

  public Problem placed(@Nullable Place there) {
    String line = there == null ? null : there.at();
    return new Problem(
        id,
        title,
        task,
        pointsLost,
        script,
        line,
        there,
        rule,
        hint,
        example,
        charge,
        symptoms,
        cases);
  }

  public Problem advised(@Nullable String broken, @Nullable String advice) {
    return new Problem(
        id,
        title,
        task,
        pointsLost,
        script,
        at,
        place,
        broken,
        advice,
        example,
        charge,
        symptoms,
        cases);
  }

  public Problem charging(@Nullable Charge other) {
    return new Problem(
        id,
        title,
        task,
        pointsLost,
        script,
        at,
        place,
        rule,
        hint,
        example,
        other,
        symptoms,
        cases);
  }

  /** The suite's hint is for a problem that has an example, and no hint of its own. */
  public Problem charged(String payer, Charge other, @Nullable String suiteHint) {
    String advice = hint == null && script != null ? suiteHint : hint;
    return new Problem(
        id,
        title,
        payer,
        pointsLost,
        script,
        at,
        place,
        rule,
        advice,
        example,
        other,
        symptoms,
        cases);
  }

  public Problem settled(@Nullable Double lost, List<String> explained) {
    return new Problem(
        id, title, task, lost, script, at, place, rule, hint, example, charge, symptoms, explained);
  }

  public Problem joining(List<Problem> others) {
    List<Problem> some = others.isEmpty() ? null : others;
    return new Problem(
        id, title, task, pointsLost, script, at, place, rule, hint, example, charge, some, cases);
  }
}
