package monty.grader.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Adjustment;
import monty.grader.result.CaseResult;
import monty.grader.result.Example;
import monty.grader.result.Failure;
import monty.grader.result.Person;
import monty.grader.result.Place;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.ScoreChange;
import monty.grader.result.SecondChance;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.text.Visible;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** What a student may be shown of a submission. Hidden cases appear only as counts. */
public final class SubmissionView {
  private static final double ROUNDING = 1e-6;

  private final SubmissionResult result;
  private final @Nullable Person member;
  private final List<CaseResult> visible;
  private final Map<String, CaseResult> byId;

  /** Shows what a whole team may see. */
  public SubmissionView(SubmissionResult result) {
    this(result, null);
  }

  /** Shows that, and what concerns this member alone. */
  public SubmissionView(SubmissionResult result, @Nullable Person member) {
    this.result =
        member == null
            ? result
            : result.appealed(Adjustment.concerning(member, result.summary().adjustmentsOrNone()));
    this.member = member;
    visible = result.visibleCases();
    byId = visible.stream().collect(Collectors.toMap(CaseResult::id, each -> each));
  }

  public SubmissionResult result() {
    return result;
  }

  public String grade() {
    return result
        .summary()
        .gradeOf(member)
        .map(score -> Points.format(score) + "%")
        .orElse("No grade");
  }

  public Map<String, CaseResult> cases() {
    return byId;
  }

  /** Returns the run that shows a problem: its own example, or else its first case. */
  public Optional<Failure> failureOf(Problem problem) {
    return problem.example() == null
        ? lead(problem).map(CaseResult::failure)
        : Optional.ofNullable(problem.example().failure());
  }

  public static List<String> notesOf(Problem problem) {
    return Stream.concat(
            Stream.ofNullable(problem.place()).map(Place::notes),
            Stream.ofNullable(problem.example()).map(Example::notes))
        .flatMap(List::stream)
        .map(Visible::line)
        .toList();
  }

  /** Says why the tasks have more points than their passed cases would give. */
  public Optional<String> excused() {
    long count = result.cases().stream().filter(each -> each.excused()).count();
    String cases = Words.count(count, "more case") + (count == 1 ? " is" : " are");
    return count == 0
        ? Optional.empty()
        : Optional.of(cases + " right, apart from a bug that is charged once.");
  }

  public static Optional<String> stackOf(Problem problem) {
    return Optional.ofNullable(problem.example())
        .map(Example::stack)
        .map(stack -> "Stack before the marked line: " + stack);
  }

  /** An older report's problem names no task, and belongs to that of its first case. */
  public String taskOf(Problem problem) {
    return problem.task() == null ? lead(problem).map(CaseResult::task).orElse("") : problem.task();
  }

  /** Says, for example, "costs up to 0.75 points in 3. swap". */
  public String costOf(Problem problem) {
    if (problem.cost() == 0) {
      return problem.price().pointsLost() == null ? "cost not recorded" : "costs no points";
    }
    // A problem that costs more than its task has lost is paid for in several.
    String place = "";
    for (TaskResult task : result.tasks()) {
      boolean own = problem.withItsSymptoms().allMatch(each -> task.id().equals(each.task()));
      if (own && problem.cost() < task.points().possible() - task.points().earned() + ROUNDING) {
        place = " in " + Visible.line(task.title());
      }
    }
    String points = Points.format(problem.cost()) + (problem.cost() == 1 ? " point" : " points");
    return (problem.mayHideOthers() ? "costs up to " : "costs ") + points + place;
  }

  /** Returns the problems in work that was attempted, the costliest first. */
  public List<Problem> problemsInWrittenWork() {
    return Stream.concat(
            result.problems().stream().filter(problem -> !problem.omission()),
            olderMemoryFindings())
        .toList();
  }

  /** Returns those that say more than that some cases fail. */
  public List<Problem> diagnosed() {
    return problemsInWrittenWork().stream()
        .filter(
            problem ->
                problem.evidence().at() != null
                    || (problem.example() != null && problem.example().failure() != null))
        .toList();
  }

  /** An older report has its leaks and traces beside its problems, and not among them. */
  private Stream<Problem> olderMemoryFindings() {
    List<String> lines = new ArrayList<>();
    result.traces().forEach(each -> lines.add(each.caseId() + ": " + each.describe()));
    for (CaseResult each : select(some -> some.required() && some.leaks())) {
      lines.add(each.id() + ": " + Objects.requireNonNull(each.audit().heap()).describe());
    }
    boolean older =
        result.status() == Status.GRADED
            && result.problems().stream().allMatch(problem -> problem.id() == null);
    return older && !lines.isEmpty()
        ? Stream.of(Problem.of("memory", "Memory is leaked or misused", "memory", null, lines))
        : Stream.empty();
  }

  /** Returns the rest, in the order of their tasks. */
  public List<Problem> omissions() {
    List<String> order = result.tasks().stream().map(TaskResult::id).toList();
    return result.problems().stream()
        .filter(Problem::omission)
        .sorted(Comparator.comparing(problem -> order.indexOf(taskOf(problem))))
        .toList();
  }

  /**
   * Whether a task is left out, and so is no failure to be listed. An appeal may give it points.
   */
  public boolean isUnwritten(TaskResult task) {
    return task.points().earned() == 0
        && omissions().stream().anyMatch(problem -> taskOf(problem).equals(task.id()));
  }

  /** Says how many tasks are left out, and which comes next. A misnamed file gets a line too. */
  public List<String> unwritten() {
    List<Problem> all = omissions();
    List<String> lines = new ArrayList<>();
    if (!all.isEmpty()) {
      long tasks = all.stream().map(this::taskOf).distinct().count();
      String next = tasks + " tasks are not attempted. The next to write is ";
      lines.add(tasks == 1 ? all.get(0).title() : next + all.get(0).omitted());
    }
    all.stream()
        .skip(1)
        .map(Problem::omitted)
        .filter(what -> what.endsWith("?"))
        .forEach(lines::add);
    return lines;
  }

  private Optional<CaseResult> lead(Problem problem) {
    return problem.cases().stream().findFirst().map(byId::get);
  }

  /**
   * Says which commit it is, whether it was late, what was passed over, what it earned, and how the
   * teacher has changed that.
   */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>();
    SecondChance chance = result.secondChance();
    if (chance == null || result.summary().earned().isEmpty()) {
      result
          .revision()
          .describe()
          .ifPresent(commit -> lines.add("This is " + Visible.line(commit) + "."));
    } else {
      lines.add(
          version("On time", chance.onTime(), chance.otherIsLater() ? result : chance.other()));
      lines.add(version("Later", chance.later(), chance.otherIsLater() ? chance.other() : result));
      lines.add("Together: " + chance.describe() + ".");
    }
    if (result.student().late()) {
      lines.add("Handed in late.");
    }
    for (String note : result.student().passedOverOrNone()) {
      lines.add("Passed over: " + Visible.line(note) + ".");
    }
    List<Adjustment> adjustments =
        Adjustment.concerning(member, result.summary().adjustmentsOrNone());
    Optional<Double> earned = result.summary().earned();
    if (earned.isPresent() && !adjustments.stream().allMatch(Adjustment::onlyComments)) {
      lines.add("Earned " + Points.format(earned.get()) + "%, before these adjustments:");
    }
    adjustments.stream()
        .sorted(Adjustment.AS_APPLIED)
        .forEach(each -> lines.add(Visible.line(each.describe())));
    return lines;
  }

  private static String version(String when, @Nullable Double score, SubmissionResult work) {
    boolean appealed = work.tasks().stream().anyMatch(task -> task.beforeAppeal() != null);
    return when
        + ": "
        + ScoreChange.format(Optional.ofNullable(score))
        + (appealed ? " after appeals" : "")
        + work.revision().describe().map(commit -> ", " + Visible.line(commit)).orElse("")
        + ".";
  }

  public List<CaseResult> passes() {
    return select(each -> each.required() && each.passed());
  }

  public List<CaseResult> advisory() {
    return select(each -> each.label().advisory());
  }

  /** Returns why cases that passed were not audited. */
  public List<String> notAudited() {
    return visible.stream()
        .filter(CaseResult::passed)
        .map(each -> each.audit().notAudited())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Says, for example, "310 of 320 cases passed (8 of 10 hidden)". */
  public String counts() {
    List<CaseResult> required = result.cases().stream().filter(CaseResult::required).toList();
    List<CaseResult> hidden = required.stream().filter(CaseResult::hidden).toList();
    return passedOf(required)
        + " cases passed"
        + (hidden.isEmpty() ? "" : " (" + passedOf(hidden) + " hidden)");
  }

  public static String passedOf(List<CaseResult> cases) {
    return cases.stream().filter(CaseResult::passed).count() + " of " + cases.size();
  }

  private List<CaseResult> select(Predicate<CaseResult> test) {
    return visible.stream().filter(test).toList();
  }
}
