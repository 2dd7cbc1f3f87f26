package monty.grader.diagnosis;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.Reference;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.OutputNormaliser;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Explains failures: by the known bugs if they suffice, and otherwise by finding a new one. */
final class Investigator {
  private static final int MAX_BUGS_IN_A_CASE = 6;

  /** Past this, what is left of the budget is kept for the small cases. */
  private static final int MAX_WASTED_RUNS = 150;

  private final Lab lab;
  private final Known known = new Known();
  private final Discovery discovery;

  /** The runs spent on cases that stayed unexplained. */
  private int wasted;

  /**
   * A case that failed.
   *
   * @param script empty if it cannot be rewritten: the reference does not decide it by the rules
   * @param recorded what the program did, if all of that was kept
   * @param failsMalloc whether its task is to survive a failed allocation
   */
  record Failing(
      Case testCase,
      List<ScriptLine> script,
      Optional<Evidence> recorded,
      boolean hangs,
      boolean failsMalloc) {}

  /**
   * Why a case fails.
   *
   * @param detour the form of it that was right; empty if it was right apart from slips
   */
  record Explanation(Set<Bug> bugs, Optional<Detour> detour) {}

  /** Spends at most about {@code budget} runs on finding bugs. Trying the known ones is free. */
  Investigator(Lab lab, int budget) {
    this.lab = lab;
    discovery = new Discovery(lab, known, budget);
  }

  /** Returns a case's lines if the reference decides it by the required rules, and else none. */
  static List<ScriptLine> rewritable(Case testCase, Limits limits) {
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    boolean plainCall =
        testCase.arguments().size() == 1
            && Arrays.equals(testCase.files().get(testCase.arguments().get(0)), testCase.script());
    return plainCall
            && Step.staysWithinRules(script)
            && Verdicts.verdict(
                    Reference.answer(testCase, limits), Verdicts.expected(testCase, limits))
                == Verdict.PASS
        ? script
        : List.of();
  }

  Known known() {
    return known;
  }

  void lookForMissing(Collection<String> words) {
    discovery.lookForMissing(words);
  }

  /** Returns nothing if no experiment explains it. */
  Optional<Explanation> explain(Failing failing) {
    int start = lab.runs();
    Optional<Explanation> explanation = explainBy(failing, known.all());
    for (int round = 0; round < MAX_BUGS_IN_A_CASE && explanation.isEmpty(); round++) {
      if (wasted + lab.runs() - start > MAX_WASTED_RUNS && Shrinker.isLarge(failing.script())) {
        break;
      }
      Optional<Bug> found =
          discovery.find(failing, () -> run(failing, detour(failing, known.all())));
      if (found.isEmpty()) {
        break;
      }
      found.get().secret = failing.testCase().hidden();
      known.add(found.get());
      explanation = explainBy(failing, known.all());
    }
    wasted += explanation.isEmpty() ? lab.runs() - start : 0;
    return explanation;
  }

  /** Sees whether the case is right apart from these bugs. */
  Optional<Explanation> explainBy(Failing failing, List<Bug> bugs) {
    lab.expectHangs(failing.hangs());
    Pardon pardon = new Pardon(lab, bugs);
    boolean onRecord = failing.recorded().isPresent() && !failing.failsMalloc();
    if (onRecord && pardon.covers(new OutputNormaliser(failing.recorded().get()))) {
      return Optional.of(new Explanation(pardon.needed(), Optional.empty()))
          .filter(found -> !found.bugs().isEmpty());
    }
    Optional<Detour> detour = detour(failing, bugs);
    if (detour.isEmpty() && onRecord && !pardon.usesGuard()) {
      return Optional.empty();
    }
    Trial trial = run(failing, detour);
    detour.ifPresent(form -> pardon.needed().addAll(form.avoided()));
    boolean right =
        pardon.covers(trial)
            && !(failing.failsMalloc() && discovery.mishandledMalloc(trial, pardon).isPresent());
    return right && !pardon.needed().isEmpty()
        ? Optional.of(new Explanation(pardon.needed(), detour))
        : Optional.empty();
  }

  private Trial run(Failing failing, Optional<Detour> detour) {
    return detour.map(form -> lab.run(form.lines())).orElseGet(() -> lab.run(failing.testCase()));
  }

  private static Optional<Detour> detour(Failing failing, List<Bug> bugs) {
    boolean avoidable =
        !failing.script().isEmpty() && bugs.stream().anyMatch(bug -> bug.slips.isEmpty());
    return avoidable
        ? Optional.of(new Detour(failing.script(), bugs)).filter(form -> !form.avoided().isEmpty())
        : Optional.empty();
  }
}
