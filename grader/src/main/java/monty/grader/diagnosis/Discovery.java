package monty.grader.diagnosis;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Inspection;
import monty.grader.check.Misuse;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Slip;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.Investigator.Failing;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Cause;
import monty.grader.suite.Case;

/** Finds the new bug behind a failure, and the smallest script that shows it. */
final class Discovery {
  static final String MALLOC = "malloc-failure";
  static final String UNINITIALISED = "uninitialised";
  static final String CRASH_AT_END = "crash-at-end";

  private static final int SHORT_ENOUGH = 6;
  private static final Set<ScriptLine.Layout> CUT_LINES =
      EnumSet.of(
          ScriptLine.Layout.EMPTY_FILE, ScriptLine.Layout.LONG_LINE, ScriptLine.Layout.NO_NEWLINE);

  private final Lab lab;
  private final Known known;
  private final Set<String> probed = new HashSet<>(Set.of("push", "pall"));
  private final int budget;
  private int spent;

  Discovery(Lab lab, Known known, int budget) {
    this.lab = lab;
    this.known = known;
    this.budget = budget;
  }

  void lookForMissing(Collection<String> words) {
    for (String opcode : Opcode.words()) {
      if (words.contains(opcode) && probed.add(opcode)) {
        MissingOpcodes.find(opcode, lab).ifPresent(known::add);
      }
    }
  }

  /** {@code rerun} runs the case in a form that avoids the bugs known by then. */
  Optional<Bug> find(Failing failing, Supplier<Trial> rerun) {
    int before = lab.runs();
    Optional<Bug> found = spent >= budget ? Optional.empty() : discover(failing, rerun);
    spent += lab.runs() - before;
    return found;
  }

  private Optional<Bug> discover(Failing failing, Supplier<Trial> rerun) {
    int bugsBefore = known.all().size();
    Trial trial = rerun.get();
    if (!failing.testCase().hidden()) {
      // A way round one bug may use opcodes that the case does not, as sub makes a negative number.
      lookForMissing(
          Stream.concat(failing.script().stream(), trial.script().stream())
              .map(ScriptLine::word)
              .collect(Collectors.toSet()));
    }
    if (known.all().size() > bugsBefore) {
      return Optional.of(known.all().get(bugsBefore));
    }
    Optional<Inspection> guarded =
        trial.normalised().isRight() && trial.outcome().ending() == Ending.EXITED
            ? Optional.empty()
            : lab.inspect(trial.testCase())
                .map(
                    run ->
                        new Inspection(
                            failing.testCase().hidden()
                                ? run.testCase().concealed()
                                : run.testCase(),
                            run.outcome(),
                            run.misuses()));
    guarded.ifPresent(new MemoryBugs(lab, known)::addInvalidAccesses);
    if (known.all().size() > bugsBefore) {
      return Optional.of(known.all().get(bugsBefore));
    }
    Optional<Slip> slip =
        trial.normalised().isRight()
            ? known.firstUnknownSlip(trial.normalised())
            : Optional.empty();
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
    if (new Pardon(lab, known.all()).covers(trial)) {
      return failing.failsMalloc() ? ofMalloc(trial) : Optional.empty();
    }
    return failing.script().isEmpty() ? Optional.empty() : blame(trial);
  }

  private Trial beforeItsError(Trial trial) {
    List<ScriptLine> start = trial.script().subList(0, Step.trace(trial.script()).size() - 1);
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
    return Optional.of(laid(small));
  }

  /** Two kinds of bug belong to no line of the script, and only the guard tells them apart. */
  private Bug laid(Trial small) {
    // The guard gives more time, which may be all that a slow run needs.
    Optional<Inspection> run =
        small.outcome().timedOut() && Shrinker.isLarge(small.script())
            ? Optional.empty()
            : lab.inspect(small.testCase());
    if (run.isPresent()
        && run.get().misuses().stream().allMatch(Misuse::isLeak)
        && Trial.of(small.testCase(), small.expected(), run.get().outcome())
            .normalised()
            .isRight()) {
      String title =
          "A value is used before it is set: the script works only if new memory happens to be zero";
      return new Bug(
          UNINITIALISED,
          "push",
          new Bug.Account(
              title,
              null,
              "malloc does not clear a block. Set every field of a new node, and every local variable.",
              small,
              0));
    }
    Optional<Misuse> crash =
        run.stream()
            .flatMap(seen -> seen.misuses().stream())
            .filter(misuse -> misuse.kind() == Misuse.Kind.CRASH)
            .findFirst();
    if (crash.isPresent()
        && small.expected().exitCode() == 0
        && crashesOnlyAtTheEnd(small.script(), crash.get())) {
      Bug bug =
          new Bug(
              CRASH_AT_END,
              "",
              new Bug.Account(
                  "The program crashes ("
                      + run.orElseThrow().outcome().signalName()
                      + ") as it ends, after the last line has run",
                  null,
                  null,
                  small,
                  0));
      bug.misuses.add(crash.get());
      return bug;
    }
    return new Blame(lab, known, small).lay();
  }

  /** If a further push and pall still work, the crash comes after them too. */
  private boolean crashesOnlyAtTheEnd(List<ScriptLine> script, Misuse crash) {
    Case longer =
        Lab.caseOf(
            Stream.concat(script.stream(), ScriptLine.all("push 7", "pall").stream()).toList());
    return script.stream().allMatch(line -> line.text().matches("push [0-9]|pall"))
        && lab.inspect(longer)
            .filter(
                run ->
                    run.misuses().contains(crash)
                        && Arrays.equals(
                            run.outcome().stdout(),
                            Verdicts.expected(longer, lab.limits()).stdout()))
            .isPresent();
  }

  private Bug ofSlip(Slip slip, Trial trial, boolean shrinkable) {
    Function<Trial, Optional<Slip>> same =
        some ->
            some.normalised().slips().stream()
                .filter(
                    other ->
                        some.normalised().isRight()
                            && other.kind() == slip.kind()
                            && other.keys().get(0).equals(slip.keys().get(0)))
                .findFirst();
    Trial small = shrinkable ? shrunk(trial, other -> same.apply(other).isPresent()) : trial;
    List<ScriptLine> script = shrinkable ? small.script() : List.of();
    // A line that is cut in two, or lost, can go on to look like any slip.
    boolean idle =
        !script.isEmpty()
            && script.stream().allMatch(ScriptLine::isBlankOrComment)
            && lab.run(ScriptLine.all("push 1")).normalised().slips().isEmpty();
    if (idle || script.stream().anyMatch(line -> !Collections.disjoint(line.layout(), CUT_LINES))) {
      return new Blame(lab, known, small).lay();
    }
    Slip shown = same.apply(small).orElse(slip);
    String opcode =
        script.stream()
            .filter(line -> !slip.ofError() && line.goesBeyondBasics())
            .map(ScriptLine::word)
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
                slip.ofError() ? Step.trace(script).size() : 0));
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
        && lab.run(filled).normalised().slips().stream()
            .noneMatch(slip -> slip.kind() == Cause.Kind.LINE_NUMBER)) {
      return (idle.get().word().isEmpty() ? "Blank lines" : "Comments")
          + " are not counted in an error's line number";
    }
    return isShort
        ? ""
        : "The line number in an error is wrong from line " + Step.trace(script).size() + " on";
  }

  private Optional<Bug> ofMalloc(Trial trial) {
    return mishandledMalloc(trial, new Pardon(lab, known.all()))
        .map(
            failed -> {
              String effect =
                  switch (failed.symptom()) {
                    case NONE ->
                        known
                            .firstUnknownSlip(failed.normalised())
                            .map(slip -> slip.saidOf("the message"))
                            .orElse("the program misbehaves");
                    case CRASH -> "the program crashes (" + failed.outcome().signalName() + ")";
                    default -> "the program does not report \"Error: malloc failed\"";
                  };
              return new Bug(
                  MALLOC,
                  "",
                  new Bug.Account(
                      "When malloc returns NULL, " + effect, Rules.ALLOCATION, null, failed, 0));
            });
  }

  Optional<Trial> mishandledMalloc(Trial plain, Pardon pardon) {
    return AllocationCheck.firstMishandled(
            lab.program(),
            plain.testCase(),
            lab.limits(),
            run -> pardon.covers(plain.testCase(), run))
        .map(run -> Trial.of(plain.testCase(), run.givingUp(run.outcome()), run.outcome()));
  }

  private Trial shrunk(Trial trial, Predicate<Trial> same) {
    int end = lab.runs() + budget - spent;
    List<ScriptLine> small =
        lab.briefly(
            () ->
                Shrinker.shrink(
                    trial.script(),
                    script ->
                        lab.runs() < end
                            && !known.isSetOffBy(script)
                            && same.test(lab.run(script))));
    // A brief limit cannot tell a hang from a slow run of a large script.
    boolean doubtful = Shrinker.isLarge(small) && trial.outcome().timedOut();
    return doubtful || small.equals(trial.script()) ? trial : lab.run(small);
  }
}
