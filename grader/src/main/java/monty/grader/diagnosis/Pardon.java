package monty.grader.diagnosis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import monty.grader.check.Inspection;
import monty.grader.check.Misuse;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.OutputNormaliser;
import monty.grader.check.cases.Slip;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/** Decides whether runs are right apart from some bugs, and remembers which of them it needed. */
final class Pardon {
  private final Lab lab;
  private final List<Bug> bugs;
  private final Set<Bug> needed = new LinkedHashSet<>();

  Pardon(Lab lab, List<Bug> bugs) {
    this.lab = lab;
    this.bugs = bugs;
  }

  Set<Bug> needed() {
    return needed;
  }

  /** Whether only a run under the guard could show some of these bugs to be all that is wrong. */
  boolean usesGuard() {
    return bugs.stream()
        .anyMatch(
            bug ->
                bug.key.equals(Discovery.UNINITIALISED)
                    || bug.misuses.stream().anyMatch(misuse -> !misuse.isLeak()));
  }

  boolean covers(Trial trial) {
    return covers(trial.normalised())
        || coversGuarded(
            trial.testCase(),
            lab.request(trial.testCase(), trial.expected()),
            any -> List.of(trial.expected()));
  }

  boolean covers(Case testCase, AllocationCheck.Starved run) {
    return run.choices(run.outcome()).stream()
            .anyMatch(expected -> covers(Trial.of(testCase, expected, run.outcome()).normalised()))
        || coversGuarded(testCase, run.request(), run::choices);
  }

  boolean covers(OutputNormaliser normalised) {
    Set<Bug> makers = new LinkedHashSet<>();
    for (Slip slip : normalised.slips()) {
      Optional<Bug> maker = bugs.stream().filter(bug -> bug.makes(slip)).findFirst();
      if (maker.isEmpty()) {
        return false;
      }
      makers.add(maker.get());
    }
    if (normalised.isRight()) {
      needed.addAll(makers);
    }
    return normalised.isRight();
  }

  private boolean coversGuarded(
      Case testCase, Request request, Function<Outcome, List<Expected>> choices) {
    return usesGuard()
        && lab.inspect(testCase, request)
            .filter(
                run ->
                    choices.apply(run.outcome()).stream()
                        .anyMatch(expected -> covers(run, expected)))
            .isPresent();
  }

  private boolean covers(Inspection run, Expected expected) {
    List<Misuse> misuses = run.misuses().stream().filter(misuse -> !misuse.isLeak()).toList();
    List<Bug> behind =
        bugs.stream()
            .filter(
                bug ->
                    misuses.isEmpty()
                        ? bug.key.equals(Discovery.UNINITIALISED)
                        : bug.misuses.stream()
                            .anyMatch(
                                own ->
                                    misuses.stream()
                                        .anyMatch(misuse -> misuse.key().equals(own.key()))))
            .toList();
    Outcome outcome = run.outcome();
    // A known crash on the way out comes after all that the script asks for.
    if (behind.stream().anyMatch(bug -> bug.key.equals(Discovery.CRASH_AT_END))) {
      outcome =
          Outcome.of(Ending.EXITED, expected.exitCode(), 0, outcome.stdout(), outcome.stderr());
    }
    boolean right =
        !behind.isEmpty() && covers(Trial.of(run.testCase(), expected, outcome).normalised());
    if (right) {
      needed.addAll(behind);
    }
    return right;
  }
}
