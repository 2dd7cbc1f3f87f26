package monty.grader.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One bug. An older report has only the title, the rule, the hint and the cases.
 *
 * @param id unique within a submission, and safe as a file's name
 * @param task the one that it is charged to
 * @param script the smallest that shows it, unless that is hidden
 * @param at {@code file.c:line}
 * @param example null if it is shown by its first case
 * @param cases the visible ones that it explains, the one with the smallest script first
 */
public record Problem(
    @Nullable String id,
    String title,
    @Nullable String task,
    @Nullable Double pointsLost,
    @Nullable String script,
    @Nullable String at,
    @Nullable String rule,
    @Nullable String hint,
    @Nullable Example example,
    @Nullable Charge charge,
    List<String> cases) {
  /** Begins the title of a problem that is work left out, and no bug. */
  public static final String NOT_ATTEMPTED = "Task not attempted: ";

  /** Makes one that no script shows. */
  public static Problem of(
      String id, String title, String task, @Nullable String at, List<String> notes) {
    return new Problem(
        id,
        title,
        task,
        null,
        null,
        at,
        null,
        null,
        new Example(null, null, notes),
        null,
        List.of());
  }

  /** Makes one that a script shows, and that is not yet charged to a task. */
  public static Problem shown(
      String id, String title, byte[] script, Example example, List<String> cases) {
    String text = new String(script, UTF_8);
    return new Problem(id, title, null, null, text, null, null, null, example, null, cases);
  }

  /** Whether it is work left out. A report from before {@code notAttempted} has only the title. */
  public boolean omission() {
    return (charge != null && charge.notAttempted() != null) || title.startsWith(NOT_ATTEMPTED);
  }

  public boolean mayHideOthers() {
    return charge != null && charge.upTo() != null;
  }

  public double cost() {
    return pointsLost == null ? 0 : pointsLost;
  }

  public Problem titled(String other) {
    return new Problem(id, other, task, pointsLost, script, at, rule, hint, example, charge, cases);
  }

  public Problem placed(@Nullable String place) {
    return new Problem(
        id, title, task, pointsLost, script, place, rule, hint, example, charge, cases);
  }

  public Problem advised(@Nullable String broken, @Nullable String advice) {
    return new Problem(
        id, title, task, pointsLost, script, at, broken, advice, example, charge, cases);
  }

  public Problem charging(@Nullable Charge other) {
    return new Problem(id, title, task, pointsLost, script, at, rule, hint, example, other, cases);
  }

  /** The suite's hint is for a problem that has an example, and no hint of its own. */
  public Problem charged(String payer, Charge other, @Nullable String suiteHint) {
    String advice = hint == null && script != null ? suiteHint : hint;
    return new Problem(
        id, title, payer, pointsLost, script, at, rule, advice, example, other, cases);
  }

  public Problem settled(double lost, List<String> explained) {
    return new Problem(id, title, task, lost, script, at, rule, hint, example, charge, explained);
  }
}
