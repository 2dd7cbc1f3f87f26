package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import monty.grader.check.FactCollector;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.search.MemoryBugFinder;
import monty.grader.result.Backtrace;
import monty.grader.result.DiagnosisFacts.Defect;
import monty.grader.result.DiagnosisFacts.Kind;
import monty.grader.result.Example;
import monty.grader.result.Heap;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.suite.Case;

/** The audit or valgrind may count what the guard cannot place, such as an uninitialised read. */
record UnplacedMisuses(
    ProgramUnderTest program, Experiments experiments, FactCollector facts, SourceCode source) {
  private static final Pattern FRAME = Pattern.compile("(.*) \\((.+:[0-9]{1,9})\\)");

  List<Defect> among(List<Case> cases, KnownBugs known) {
    List<Defect> defects = new ArrayList<>();
    for (boolean leak : List.of(true, false)) {
      Predicate<Heap> shows =
          heap ->
              leak ? heap.blocks() > 0 : Objects.requireNonNullElse(heap.invalidAccesses(), 0) > 0;
      boolean placed = known.of(Bug.OfMemory.class).anyMatch(bug -> bug.first().isLeak() == leak);
      cases.stream()
          .filter(each -> !placed && facts.resultOf(each).passed())
          .filter(
              each ->
                  Optional.ofNullable(facts.resultOf(each).audit().heap())
                      .filter(shows)
                      .isPresent())
          .filter(each -> !new MemoryBugFinder(experiments, known).followsFromALine(each))
          .findFirst()
          .map(
              each ->
                  new Defect(problem(each, leak), Kind.MEMORY, Set.of(), Optional.empty(), false))
          .ifPresent(defects::add);
    }
    return defects;
  }

  private Problem problem(Case testCase, boolean leak) {
    String id = leak ? "leak" : "invalid-access";
    String title = leak ? "Memory is leaked" : "Valgrind reports an invalid use of memory";
    if (testCase.hidden()) {
      return Problem.of(id, title + " in a hidden case", "", null, List.of());
    }
    List<Backtrace> traces = program.backtraces(testCase, experiments.limits());
    traces.forEach(facts::add);
    List<String> lines =
        new ArrayList<>(
            List.of(Objects.requireNonNull(facts.resultOf(testCase).audit().heap()).describe()));
    traces.forEach(
        trace -> lines.add(trace.what() + ", in " + String.join(", from ", trace.frames())));
    Place place =
        traces.stream()
            .flatMap(trace -> trace.frames().stream())
            .map(FRAME::matcher)
            .filter(frame -> frame.matches())
            .map(frame -> new Site(frame.group(1), frame.group(2)))
            .map(site -> source.place(site, Place.Kind.LEAD, id, List.of()))
            .findFirst()
            .orElse(null);
    Example example = new Example(experiments.failureOf(experiments.run(testCase), 0), null, lines);
    return Problem.shown(id, title, testCase.script(), example, List.of(testCase.id()))
        .placed(place);
  }
}
