package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.SourceCode;
import monty.grader.check.memory.Sanitizer;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.BugGroup;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.place.PlaceFinder;
import monty.grader.diagnosis.search.SuiteSearch;
import monty.grader.diagnosis.wording.AuditWriter;
import monty.grader.diagnosis.wording.ProblemWriter;
import monty.grader.result.Cause;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.DiagnosisFacts.Explanation;
import monty.grader.result.Impact;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.suite.Case;

/** Turns a program's failed cases into problems: it searches, groups, places and words. */
public final class Diagnosis {
  private static final int UNEXPLAINED_PLACES = 20;

  private Diagnosis() {}

  /**
   * Takes the verdicts from the facts, and adds to them only the backtraces of memory bugs. A fault
   * that costs only a place goes to {@code faults}.
   */
  public static DiagnosisFacts run(
      ProgramUnderTest program,
      PreparedSubmission submission,
      FactCollector facts,
      SourceCode source,
      Consumer<RuntimeException> faults) {
    Assignment assignment = submission.assignment();
    Experiments experiments = new Experiments(program, assignment.limits(), facts.hangs);
    SuiteSearch search = new SuiteSearch(experiments, assignment, facts);
    search.run(submission.workers());

    ProblemGroups groups = new ProblemGroups(search, experiments, assignment.tasks());
    Map<String, KnownBugs> visible = groups.visible();

    PlaceFinder finder =
        new PlaceFinder(
            experiments,
            search.known().only(search::isVisible),
            source,
            example -> Sanitizer.examine(submission.sources(), example, assignment.limits()),
            faults);
    Map<String, Place> places = finder.places(visible);

    ProblemWriter writer = new ProblemWriter(facts, experiments);
    List<Problem> problems = new ArrayList<>();
    Map<String, Impact> impacts = new HashMap<>();
    Map<String, List<Problem>> copies = new HashMap<>();
    for (Map.Entry<String, KnownBugs> group : groups.byId.entrySet()) {
      String id = group.getKey();
      Map<Case, Trial> runs = search.runsExplainedBy(group.getValue().all);
      KnownBugs shown = visible.getOrDefault(id, KnownBugs.NONE);
      Map<Bug, Place> pasted = shown.all.isEmpty() ? Map.of() : finder.copiesOf(shown.first());
      problems.add(writer.write(id, shown, pasted.isEmpty() ? runs : Map.of(), places.get(id)));
      copies.put(id, writer.writeCopies(id, pasted));
      impacts.put(id, new BugGroup(group.getValue(), List.copyOf(runs.values())).impact());
    }
    for (Problem each :
        new AuditWriter(program, experiments, facts, source).among(search.cases, search.known())) {
      problems.add(each);
      impacts.put(each.id(), new Impact(Impact.Kind.MEMORY, Set.of(), Optional.empty(), false));
    }
    return new DiagnosisFacts(
        problems,
        copies,
        impacts,
        explanations(search, groups),
        search.proofs,
        finder.placesOfCases(unexplained(search, facts)));
  }

  private static Map<String, Explanation> explanations(SuiteSearch search, ProblemGroups groups) {
    Map<String, Explanation> explanations = new TreeMap<>();
    for (Case each : search.failures) {
      List<String> ids = search.keysOf(each).stream().map(groups::idOf).distinct().toList();
      if (!ids.isEmpty()) {
        explanations.put(each.id(), new Explanation(ids, search.testsItsTask(each)));
      }
    }
    return explanations;
  }

  /** Failures that differ in the same way are shown by the smallest, so only that one is traced. */
  private static List<Case> unexplained(SuiteSearch search, FactCollector facts) {
    Map<List<?>, Case> smallest = new LinkedHashMap<>();
    for (Case each : search.failures) {
      Cause cause = Objects.requireNonNull(facts.resultOf(each).failure()).cause();
      if (!each.hidden() && search.keysOf(each).isEmpty()) {
        smallest.putIfAbsent(List.of(each.task(), cause.kind(), cause.subject()), each);
      }
    }
    return smallest.values().stream().limit(UNEXPLAINED_PLACES).toList();
  }
}
