package monty.grader.report.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.text.RealPath;
import monty.grader.text.Words;

/** What is new, and what is fixed, since the last run of a suite into the same folder. */
public final class Changes {
  private static final int LISTED = 3;

  final Set<String> newCases = new LinkedHashSet<>();
  final List<Problem> newProblems = new ArrayList<>();
  private final List<String> fixedCases = new ArrayList<>();
  private final List<Problem> fixedProblems = new ArrayList<>();

  /** Compares only what both runs have looked at. */
  public void compare(Header lastRun, SubmissionResult last, Header run, SubmissionResult now) {
    if (!RealPath.of(Path.of(lastRun.suite())).equals(RealPath.of(Path.of(run.suite())))
        || last.status() != Status.GRADED
        || now.status() != Status.GRADED) {
      return;
    }
    boolean sameChoice =
        Objects.equals(lastRun.filter(), run.filter()) && lastRun.shard().equals(run.shard());
    Map<String, Boolean> failed = new HashMap<>();
    last.cases().forEach(each -> failed.put(each.id(), run.passRule().testOf(each).fails()));
    // That a flaky case passes once shows nothing.
    Set<String> flaky = idsOf(last, CaseResult::flaky);
    for (CaseResult each : now.visibleCases()) {
      // Where the same cases were asked for, one that the last run lacks has been added since.
      if (run.passRule().testOf(each).fails()) {
        if (!failed.getOrDefault(each.id(), !sameChoice)) {
          newCases.add(each.id());
        }
      } else if (each.passed()
          && failed.getOrDefault(each.id(), false)
          && !flaky.contains(each.id())) {
        fixedCases.add(each.id());
      }
    }
    if (sameChoice && lastRun.subject() == run.subject() && isAudited(last) == isAudited(now)) {
      compareProblems(last, now);
    }
  }

  private static Set<String> idsOf(SubmissionResult result, Predicate<CaseResult> which) {
    return result.cases().stream().filter(which).map(CaseResult::id).collect(Collectors.toSet());
  }

  private static boolean isAudited(SubmissionResult result) {
    return result.cases().stream().anyMatch(each -> each.audit().heap() != null);
  }

  /** An id may end in a line of the C, which an edit elsewhere moves. */
  private void compareProblems(SubmissionResult last, SubmissionResult now) {
    fixedProblems.addAll(new SubmissionView(last).diagnosed());
    newProblems.addAll(new SubmissionView(now).diagnosed());
    dropPairs(problem -> String.valueOf(problem.id()));
    dropPairs(problem -> String.valueOf(problem.id()).replaceFirst("-[0-9]+$", ""));
    // A worse bug may hide a problem, and so may a change to the suite.
    Set<String> passing = idsOf(now, CaseResult::passed);
    fixedProblems.removeIf(
        old ->
            old.cases().isEmpty()
                ? !newCases.isEmpty()
                : Collections.disjoint(old.cases(), passing));
  }

  private void dropPairs(Function<Problem, String> key) {
    for (Problem old : List.copyOf(fixedProblems)) {
      Optional<Problem> same =
          newProblems.stream().filter(each -> key.apply(each).equals(key.apply(old))).findFirst();
      if (same.isPresent()) {
        newProblems.remove(same.get());
        fixedProblems.remove(old);
      }
    }
  }

  List<String> lines() {
    return Stream.concat(
            line("Fixed", fixedProblems, fixedCases),
            line("New", newProblems, List.copyOf(newCases)))
        .toList();
  }

  private static Stream<String> line(String word, List<Problem> problems, List<String> cases) {
    List<String> parts = new ArrayList<>();
    if (!cases.isEmpty()) {
      parts.add(Words.firstOf(cases, LISTED));
    }
    if (!problems.isEmpty()) {
      List<String> titles = problems.stream().map(each -> "\"" + each.title() + "\"").toList();
      parts.add(Words.firstOf(titles, LISTED));
    }
    return parts.isEmpty()
        ? Stream.of()
        : Stream.of(word + " since the last run: " + String.join("; ", parts));
  }
}
