package monty.grader.score;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Charge;
import monty.grader.result.Facts;
import monty.grader.result.Failure;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.text.Digest;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Groups the failures that no experiment has explained. It claims no cause: each group is those of
 * one task that differ in the same way, and is shown by its smallest case.
 */
public final class UnexplainedFailures {
  private static final String PREFIX = "diff-";
  private static final String CALL_RULE =
      "With no argument, or more than one: USAGE: monty file. If the file cannot be opened: Error: Can't open file <file>. The file's name does not matter.";

  private UnexplainedFailures() {}

  /** Needs only what a report holds, so merged shards are grouped as one run is. */
  static Facts group(Facts facts, List<Task> tasks) {
    Map<String, Place> places = new HashMap<>();
    Symptoms.apart(facts.problems()).stream()
        .filter(problem -> problem.place() != null)
        .forEach(problem -> places.put(problem.id(), problem.place()));
    return group(facts, tasks, (id, lead) -> Optional.ofNullable(places.get(id)));
  }

  /** {@code placeOf} is given the id of each group, and the visible case that shows it. */
  public static Facts group(
      Facts facts, List<Task> tasks, BiFunction<String, CaseResult, Optional<Place>> placeOf) {
    Map<String, Task> byId = tasks.stream().collect(Collectors.toMap(Task::id, task -> task));
    Map<String, Problem> problems = new LinkedHashMap<>();
    for (Problem each : Symptoms.apart(facts.problems())) {
      if (isDiagnosed(each.id())) {
        problems.merge(each.id(), each, UnexplainedFailures::ofBothShards);
      }
    }
    Map<String, CaseResult> cases = new TreeMap<>();
    for (CaseResult each :
        facts.cases().stream().sorted(Comparator.comparingInt(CaseResult::scriptBytes)).toList()) {
      Failure failure = each.failure();
      Task task = byId.get(each.task());
      if (failure == null || task == null || !each.required() || isDiagnosed(each.explainedBy())) {
        cases.put(each.id(), each);
      } else {
        Cause cause = failure.cause();
        String how = cause.kind() + " " + each.verdict() + " " + cause.subject();
        String kind = each.hidden() ? "hidden" : how + (failure.denied() != null);
        String id = PREFIX + new Digest().add(task.id()).add(kind).finish().substring(0, 8);
        if (!problems.containsKey(id)) {
          Place place = each.hidden() ? null : placeOf.apply(id, each).orElse(null);
          problems.put(id, describe(id, each, failure, task).placed(place));
        }
        cases.put(each.id(), each.explained(id, false));
      }
    }
    return facts.with(List.copyOf(cases.values()), List.copyOf(problems.values()));
  }

  private static Problem ofBothShards(Problem one, Problem other) {
    return one.settled(null, Stream.concat(one.cases().stream(), other.cases().stream()).toList());
  }

  public static boolean isDiagnosed(@Nullable String id) {
    return id != null && !id.startsWith(PREFIX);
  }

  private static Problem describe(String id, CaseResult lead, Failure failure, Task task) {
    if (lead.hidden()) {
      return Problem.of(id, "Hidden cases fail in " + task.title(), task.id(), null, List.of());
    }
    if (lead.flaky()) {
      return Problem.shownByACase(id, failure.cause().summary(), task.id(), null);
    }
    Script script = failure.script();
    String title = failure.explaining(failure.cause().summary());
    Optional<String> call = script == null ? Optional.empty() : unusualCall(failure);
    boolean skipped = lead.verdict() == Verdict.SKIPPED;
    if (skipped) {
      title = Problem.omissionTitle(task) + ". " + title;
    } else if (call.isPresent()) {
      String rest = Character.toLowerCase(title.charAt(0)) + title.substring(1);
      title = "Given " + call.get() + ", " + rest;
    }
    String text = script == null || script.source().cut() ? null : script.source().text();
    String hint = task.opcodes().isEmpty() && failure.denied() == null ? task.hint() : null;
    return Problem.shownByACase(id, title, task.id(), text)
        .withAdvice(new Problem.Advice(call.isPresent() ? CALL_RULE : null, hint))
        .charging(skipped ? Charge.NOT_ATTEMPTED : script == null ? null : Charge.UP_TO);
  }

  private static Optional<String> unusualCall(Failure failure) {
    List<String> arguments = Objects.requireNonNull(failure.script()).arguments();
    return switch (failure.call()) {
      case USUAL -> Optional.empty();
      case WRONG_COUNT -> Optional.of(Words.count(arguments.size(), "argument"));
      case NO_SUCH_FILE -> Optional.of("a file that cannot be opened");
      case OTHER_EXTENSION -> Optional.of("a file whose name does not end in .m");
    };
  }
}
