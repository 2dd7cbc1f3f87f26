package monty.grader.diagnosis.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import monty.grader.check.FactCollector;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.FatalBug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.result.Backtrace;
import monty.grader.result.CaseResult;
import monty.grader.result.Example;
import monty.grader.result.Heap;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.suite.Case;

/**
 * Writes a problem for what the audit or valgrind has counted and the guard has not seen, such as a
 * read of an unset value.
 */
public record AuditWriter(
    ProgramUnderTest program, Experiments experiments, FactCollector facts, SourceCode source) {
  private static final Pattern FRAME = Pattern.compile("(.*) \\((.+:[0-9]{1,9})\\)");

  /**
   * Returns at most one for leaks and one for invalid accesses, each from the first case with any.
   */
  public List<Problem> among(List<Case> cases, KnownBugs known) {
    List<Problem> problems = new ArrayList<>();
    for (boolean leak : List.of(true, false)) {
      boolean seen = known.ofMemory.stream().anyMatch(bug -> bug.first().isLeak() == leak);
      if (!seen && known.all.stream().noneMatch(FatalBug.class::isInstance)) {
        cases.stream()
            .filter(each -> passesWith(leak, facts.resultOf(each)))
            .filter(each -> !known.corruptTheListIn(experiments.rewritable(each)))
            .findFirst()
            .ifPresent(each -> problems.add(problem(each, leak)));
      }
    }
    return problems;
  }

  private static boolean passesWith(boolean leak, CaseResult result) {
    Heap heap = result.audit().heap();
    if (heap == null || !result.passed()) {
      return false;
    }
    return leak ? heap.blocks() > 0 : Objects.requireNonNullElse(heap.invalidAccesses(), 0) > 0;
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
    traces.forEach(each -> lines.add(each.describe()));
    Place place =
        traces.stream()
            .flatMap(trace -> trace.frames().stream())
            .map(FRAME::matcher)
            .filter(frame -> frame.matches())
            .map(frame -> new Site(frame.group(1), frame.group(2)))
            .map(site -> source.place(site, Place.Kind.LEAD, id, List.of()))
            .findFirst()
            .orElse(null);
    Example example = new Example(experiments.run(testCase).failure(), null, lines);
    return Problem.shown(id, title, testCase.script(), example, List.of(testCase.id()))
        .placed(place);
  }
}
