package monty.grader.diagnosis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Mending;
import monty.grader.check.cases.Slip;
import monty.grader.result.Cause;
import monty.grader.suite.Case;

/** Explains failures: by the known bugs if they suffice, and otherwise by finding a new one. */
final class Investigator {
  private static final int MAX_BUGS_IN_A_CASE = 6;
  private static final int SHORT_ENOUGH = 6;
  private static final Set<ScriptLine.Layout> CUT_LINES =
      EnumSet.of(
          ScriptLine.Layout.EMPTY_FILE, ScriptLine.Layout.LONG_LINE, ScriptLine.Layout.NO_NEWLINE);

  private final Lab lab;
  private final Known known = new Known();
  private final Set<String> probed = new HashSet<>(Set.of("push"));
  private final int budget;
  private int spent;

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
    this.budget = budget;
  }

  Known known() {
    return known;
  }

  void lookForMissing(Collection<String> words) {
    for (String opcode : Features.OPCODES) {
      if (words.contains(opcode) && probed.add(opcode)) {
        MissingOpcodes.find(opcode, lab).ifPresent(known::add);
      }
    }
  }

  /** Returns nothing if no experiment explains it. */
  Optional<Explanation> explain(Failing failing) {
    for (int round = 0; round < MAX_BUGS_IN_A_CASE; round++) {
      Optional<Explanation> explanation = explainBy(failing, known.all());
      int before = lab.runs();
      Optional<Bug> found =
          explanation.isPresent() || spent >= budget ? Optional.empty() : discover(failing);
      spent += lab.runs() - before;
      if (found.isEmpty()) {
        return explanation;
      }
      found.get().secret = failing.testCase().hidden();
      known.add(found.get());
    }
    return Optional.empty();
  }

  /** Sees whether the case is right apart from these bugs. */
  Optional<Explanation> explainBy(Failing failing, List<Bug> bugs) {
    lab.expectHangs(failing.hangs());
    Optional<Set<Bug>> slipped =
        failing.recorded().flatMap(evidence -> Known.pardon(new Mending(evidence), bugs));
    if (slipped.isPresent() && !failing.failsMalloc()) {
      return slipped
          .filter(some -> !some.isEmpty())
          .map(some -> new Explanation(some, Optional.empty()));
    }
    Optional<Detour> detour = detour(failing, bugs);
    if (detour.isEmpty() && failing.recorded().isPresent() && !failing.failsMalloc()) {
      return Optional.empty();
    }
    Trial trial = run(failing, detour);
    Set<Bug> behind = new LinkedHashSet<>(detour.map(Detour::avoided).orElse(Set.of()));
    Predicate<Trial> pardoned =
        some -> {
          Optional<Set<Bug>> makers = Known.pardon(some.mending(), bugs);
          makers.ifPresent(behind::addAll);
          return makers.isPresent();
        };
    boolean right =
        pardoned.test(trial)
            && !(failing.failsMalloc() && mishandledMalloc(trial, pardoned).isPresent());
    return right && !behind.isEmpty()
        ? Optional.of(new Explanation(behind, detour))
        : Optional.empty();
  }

  private Optional<Bug> discover(Failing failing) {
    int bugsBefore = known.all().size();
    if (!failing.testCase().hidden()) {
      lookForMissing(failing.script().stream().map(ScriptLine::word).collect(Collectors.toSet()));
    }
    if (known.all().size() > bugsBefore) {
      return Optional.of(known.all().get(bugsBefore));
    }
    Trial trial = run(failing, detour(failing, known.all()));
    Optional<Slip> slip =
        trial.mending().isRight() ? known.firstUnknownSlip(trial.mending()) : Optional.empty();
    // An error that comes too early can look like the right one, misspelt or misnumbered.
    boolean errs = !failing.script().isEmpty() && trial.expected().stderr().length > 0;
    Optional<Trial> early =
        Optional.of(trial)
            .filter(whole -> errs)
            .map(this::beforeItsError)
            .filter(start -> start.symptom() != Trial.Symptom.NONE);
    if (early.isPresent()) {
      return blame(early.get());
    }
    if (slip.isPresent()) {
      return Optional.of(ofSlip(slip.get(), trial, !failing.script().isEmpty()));
    }
    if (trial.mending().isRight()) {
      return failing.failsMalloc() ? ofMalloc(trial) : Optional.empty();
    }
    return failing.script().isEmpty() ? Optional.empty() : blame(trial);
  }

  private Trial beforeItsError(Trial trial) {
    List<ScriptLine> start = trial.script().subList(0, StackModel.trace(trial.script()).size() - 1);
    return lab.run(start.isEmpty() ? ScriptLine.all("push 1") : start);
  }

  private Optional<Bug> blame(Trial trial) {
    if (known.isSetOffBy(trial.script())) {
      return Optional.empty();
    }
    Trial small = shrunk(trial, other -> other.symptom() == trial.symptom());
    // One bug may crash a long script, and merely misprint in a shorter one.
    small =
        small.script().size() <= SHORT_ENOUGH
            ? small
            : shrunk(small, other -> other.symptom() != Trial.Symptom.NONE);
    return Optional.of(new Blame(lab, known, small).lay());
  }

  private Bug ofSlip(Slip slip, Trial trial, boolean shrinkable) {
    Function<Trial, Optional<Slip>> same =
        some ->
            some.mending().slips().stream()
                .filter(
                    other ->
                        some.mending().isRight()
                            && other.kind() == slip.kind()
                            && other.keys().get(0).equals(slip.keys().get(0)))
                .findFirst();
    Trial small = shrinkable ? shrunk(trial, other -> same.apply(other).isPresent()) : trial;
    List<ScriptLine> script = shrinkable ? small.script() : List.of();
    // A line that is cut in two, or lost, can go on to look like any slip.
    if (script.stream().anyMatch(line -> !Collections.disjoint(line.layout(), CUT_LINES))) {
      return new Blame(lab, known, small).lay();
    }
    Slip shown = same.apply(small).orElse(slip);
    String opcode =
        script.stream()
            .map(ScriptLine::word)
            .filter(
                word -> !slip.ofError() && Features.isOpcode(word) && !word.matches("push|pall"))
            .reduce("", (first, second) -> second);
    String title = shown.kind() == Cause.Kind.LINE_NUMBER ? whyMisnumbered(small) : "";
    Bug bug =
        new Bug(
            slip.keys().get(slip.keys().size() - 1),
            opcode,
            new Bug.Account(
                title,
                Rules.ofSlip(slip),
                null,
                small,
                slip.ofError() ? StackModel.trace(script).size() : 0));
    bug.slips.add(shown);
    return bug;
  }

  /**
   * Fills the script with pushes, to tell lines that are not counted from a count that is wrong.
   */
  private String whyMisnumbered(Trial trial) {
    List<ScriptLine> script = trial.script();
    Optional<ScriptLine> idle = script.stream().filter(ScriptLine::isBlankOrComment).findFirst();
    List<ScriptLine> filled =
        script.stream()
            .map(line -> line.isBlankOrComment() ? ScriptLine.of("push 1") : line)
            .toList();
    boolean isShort = script.size() <= SHORT_ENOUGH;
    if (idle.isPresent()
        && isShort
        && lab.run(filled).mending().slips().stream()
            .noneMatch(slip -> slip.kind() == Cause.Kind.LINE_NUMBER)) {
      return (idle.get().word().isEmpty() ? "Blank lines" : "Comments")
          + " are not counted in an error's line number";
    }
    return isShort
        ? ""
        : "The line number in an error is wrong from line "
            + StackModel.trace(script).size()
            + " on";
  }

  private Optional<Bug> ofMalloc(Trial trial) {
    return mishandledMalloc(trial, some -> Known.pardon(some.mending(), known.all()).isPresent())
        .map(
            failed -> {
              String effect =
                  switch (failed.symptom()) {
                    case NONE ->
                        known
                            .firstUnknownSlip(failed.mending())
                            .map(slip -> slip.saidOf("the message"))
                            .orElse("the program misbehaves");
                    case CRASH -> "the program crashes (" + failed.outcome().signalName() + ")";
                    default -> "the program does not report \"Error: malloc failed\"";
                  };
              return new Bug(
                  Diagnosis.MALLOC,
                  "",
                  new Bug.Account(
                      "When malloc returns NULL, " + effect, Rules.ALLOCATION, null, failed, 0));
            });
  }

  private Optional<Trial> mishandledMalloc(Trial plain, Predicate<Trial> pardoned) {
    return AllocationCheck.firstMishandled(
            lab.program(),
            plain.testCase(),
            lab.limits(),
            (expected, outcome) -> pardoned.test(Trial.of(plain.testCase(), expected, outcome)))
        .map(run -> Trial.of(plain.testCase(), run.expected(), run.outcome()));
  }

  private Trial shrunk(Trial trial, Predicate<Trial> same) {
    int end = lab.runs() + budget - spent;
    List<ScriptLine> small =
        Shrinker.shrink(
            trial.script(),
            script -> lab.runs() < end && !known.isSetOffBy(script) && same.test(lab.run(script)));
    return small.equals(trial.script()) ? trial : lab.run(small);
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
