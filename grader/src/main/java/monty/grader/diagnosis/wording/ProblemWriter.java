package monty.grader.diagnosis.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.check.FactCollector;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.BugGroup;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.State;
import monty.grader.result.Example;
import monty.grader.result.Failure;
import monty.grader.result.Impact;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** Turns the bugs of one problem into what the student reads. */
public record ProblemWriter(FactCollector facts, Experiments experiments) {
  /**
   * Takes the bugs that may be shown, and the cases that they fail, each with the run that shows
   * so.
   */
  public Problem write(
      String id, KnownBugs bugs, Map<Case, Trial> explained, @Nullable Place place) {
    if (bugs.all.isEmpty()) {
      return Problem.of(id, "A bug that only hidden cases show", "", null, List.of());
    }
    Map<Case, Trial> visible = new LinkedHashMap<>(explained);
    visible.keySet().removeIf(Case::hidden);
    BugGroup group = new BugGroup(bugs, List.copyOf(visible.values()));
    Bug bug = group.first();
    boolean ofMemory = bug.kind() == Impact.Kind.MEMORY;
    // A student who tries the example has no guard.
    Trial trial = ofMemory ? experiments.run(bug.example().testCase()) : bug.example();
    List<String> cases = casesOf(bug, visible.keySet());

    List<String> notes = new ArrayList<>();
    for (Misuse misuse :
        ofMemory ? misusesOf(bugs) : experiments.crashIn(trial).stream().toList()) {
      notes.addAll(misuse.describe(isSaid(misuse, place)));
      if (!cases.isEmpty()) {
        facts.add(misuse.backtrace(cases.get(0), trial.outcome().signalName()));
      }
    }
    notes.addAll(bug.notes(group));

    Example example = exampleOf(bug, trial, notes);
    Failure failure = Objects.requireNonNull(example.failure());
    String title = group.title();
    if (bug.kind() == Impact.Kind.MISSING_OPCODE && place != null) {
      title = String.join(" ", bug.opcodes()) + " is written, but is taken for an unknown word";
    }
    // What the sandbox has denied may be the whole cause, and then no rule of the language helps.
    boolean denied = failure.denied() != null && !ofMemory;
    title = denied ? failure.explaining(title) : title;
    Problem problem = Problem.shown(id, title, trial.testCase().script(), example, cases);
    return problem.placed(place).withAdvice(denied ? Problem.Advice.NONE : bug.advice());
  }

  /** Writes a problem for each further function into which the bug of this id was pasted. */
  public List<Problem> writeCopies(String id, Map<Bug, Place> pasted) {
    List<Problem> copies = new ArrayList<>();
    pasted.forEach(
        (bug, place) ->
            copies.add(
                write(
                    id + "-copy-" + (copies.size() + 1),
                    KnownBugs.NONE.with(bug),
                    Map.of(),
                    place)));
    return copies;
  }

  private static Example exampleOf(Bug bug, Trial trial, List<String> notes) {
    if (bug.blamedLine().isEmpty()) {
      return new Example(trial.failure(), null, notes);
    }
    int index = bug.blamedLine().getAsInt();
    String stack =
        bug.opcodes().contains("")
            ? null
            : State.after(trial.script().subList(0, index)).describe();
    return new Example(trial.failure().marking(trial.testCase().script(), index + 1), stack, notes);
  }

  /** A case may pass and still show a memory bug to the guard. Those come first. */
  private List<String> casesOf(Bug bug, Set<Case> failed) {
    Stream<Case> guarded =
        facts.guardedRuns().stream()
            .filter(run -> run.misuses().stream().anyMatch(each -> each.key().equals(bug.key())))
            .map(InstrumentedRun::testCase)
            .filter(each -> !each.hidden());
    return Stream.concat(guarded, failed.stream()).map(Case::id).distinct().toList();
  }

  /** Returns the misuses to describe: that of the example, and every leak of the problem. */
  private static List<Misuse> misusesOf(KnownBugs bugs) {
    return bugs.ofMemory.stream()
        .filter(each -> each.equals(bugs.first()) || each.first().isLeak())
        .flatMap(each -> each.misuses().stream())
        .toList();
  }

  /** The place of a crash has told where it is, with the callers. */
  private static boolean isSaid(Misuse misuse, @Nullable Place place) {
    return place != null
        && (misuse.kind() == Misuse.Kind.CRASH || place.at().equals(misuse.at().line()));
  }
}
