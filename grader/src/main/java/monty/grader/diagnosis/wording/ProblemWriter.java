package monty.grader.diagnosis.wording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.FactCollector;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.Site;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.search.FailureExplainer.Attempt;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.result.Example;
import monty.grader.result.Failure;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.suite.Case;

/** Turns the bugs of one problem into what the student reads. */
public record ProblemWriter(FactCollector facts, Experiments experiments) {
  /** A slip in this many messages is in code that they share, and not in each of them. */
  private static final int WIDESPREAD_MESSAGES = 4;

  private static final int MAX_CONTROL_LENGTH = 52;

  public static boolean isWidespread(List<Trial> runs) {
    return messagesIn(runs).size() >= WIDESPREAD_MESSAGES;
  }

  /** The opcodes that need two values have one message between them. */
  private static Set<String> messagesIn(List<Trial> runs) {
    return runs.stream()
        .map(Trial::expectedMessage)
        .map(message -> message.replaceFirst("can't \\w+(, stack too short)", "$1"))
        .collect(Collectors.toSet());
  }

  /** {@code explained} has the cases that it fails. */
  public Problem write(
      String id, List<Bug> bugs, Map<Case, Attempt> explained, Optional<Place> place) {
    Bug bug = bugs.get(0);
    Map<Case, Attempt> visible = new LinkedHashMap<>(explained);
    visible.keySet().removeIf(Case::hidden);
    List<Misuse> misuses = misusesOf(bugs);
    List<String> cases =
        Stream.concat(
                facts.guardedRuns().stream()
                    .filter(
                        run ->
                            run.misuses().stream()
                                .anyMatch(misuse -> misuse.key().equals(bug.key())))
                    .map(InstrumentedRun::testCase),
                visible.keySet().stream())
            .filter(each -> !each.hidden())
            .map(Case::id)
            .distinct()
            .toList();
    Trial trial =
        bug instanceof Bug.OfMemory ? experiments.run(bug.example().testCase()) : bug.example();
    cases.stream()
        .limit(1)
        .forEach(
            first ->
                misuses.forEach(
                    misuse -> facts.add(misuse.backtrace(first, trial.outcome().signalName()))));

    int line = bug instanceof Bug.OfLine faulty ? faulty.index() + 1 : 0;
    Failure shown = experiments.failureOf(trial, line);
    String stack =
        line == 0 || bug.opcode().isEmpty()
            ? null
            : State.after(trial.script().subList(0, line - 1)).describe();
    List<Trial> runs = visible.values().stream().map(Attempt::trial).toList();
    List<String> lines =
        Stream.of(
                misuses.stream().flatMap(misuse -> misuse.describe(isSaid(misuse, place)).stream()),
                otherAccesses(bugs),
                control(bug),
                otherMessages(bug, runs))
            .flatMap(some -> some)
            .toList();
    boolean denied = shown.denied() != null && !(bug instanceof Bug.OfMemory);
    String title =
        bug instanceof Bug.OfLine faulty && faulty.fault() == Bug.Fault.MISSING && place.isPresent()
            ? faulty.step().line().word() + " is written, but is taken for an unknown word"
            : Titles.of(bugs, messagesIn(runs).size() == 1);
    return Problem.shown(
            id,
            denied ? shown.explaining(title) : title,
            trial.testCase().script(),
            new Example(shown, stack, lines),
            cases)
        .placed(place.orElse(null))
        .advised(denied ? null : RuleTexts.of(bug), denied ? null : RuleTexts.hintFor(bug));
  }

  /** Returns the misuses to describe: that of the example, and every leak of the problem. */
  private List<Misuse> misusesOf(List<Bug> bugs) {
    Bug first = bugs.get(0);
    if (!(first instanceof Bug.OfMemory)) {
      return experiments.crashIn(first.example()).stream().toList();
    }
    return new KnownBugs(bugs)
        .of(Bug.OfMemory.class)
        .filter(each -> each.equals(first) || each.first().isLeak())
        .flatMap(each -> each.misuses().stream())
        .toList();
  }

  /** The trace of a crash has told where it is, with the callers. */
  private static boolean isSaid(Misuse misuse, Optional<Place> place) {
    return place
        .filter(
            found -> misuse.kind() == Misuse.Kind.CRASH || found.at().equals(misuse.at().line()))
        .isPresent();
  }

  /** One slip may have been copied to many places, each of which needs fixing. */
  private static Stream<String> otherAccesses(List<Bug> bugs) {
    List<Site> others =
        new KnownBugs(bugs)
            .of(Bug.OfMemory.class)
            .filter(
                bug ->
                    bugs.get(0) instanceof Bug.OfMemory first
                        && first.first().kind() == bug.first().kind())
            .filter(bug -> bug.first().isInvalidAccess() && bug.example().expectsAnError())
            .map(bug -> bug.first().at())
            .skip(1)
            .toList();
    return others.isEmpty() ? Stream.empty() : Stream.of(Site.likewise(others));
  }

  /** Says what else it took to show the bug, where the example alone would puzzle. */
  private static Stream<String> control(Bug bug) {
    if (bug.example().instrument().guard() && !(bug instanceof Bug.OfMemory)) {
      return Stream.of("This is what it does once its memory bug is out of the way.");
    }
    return bug instanceof Bug.OfLine line
            && (line.fault() == Bug.Fault.DAMAGE || line.fault() == Bug.Fault.LATE_EFFECT)
        ? Stream.of(line.control().stream().map(ScriptLine::text).collect(Collectors.joining("; ")))
            .filter(script -> script.length() <= MAX_CONTROL_LENGTH)
            .map(script -> "A close script passes: " + script)
        : Stream.empty();
  }

  /** A slip may be charged for another message than that of its example. */
  private static Stream<String> otherMessages(Bug bug, List<Trial> runs) {
    if (!(bug instanceof Bug.OfSlip slip) || !slip.slip().kind().ofError || isWidespread(runs)) {
      return Stream.empty();
    }
    return runs.stream()
        .map(Trial::expectedMessage)
        .filter(message -> !message.equals(slip.slip().message()))
        .distinct()
        .limit(WIDESPREAD_MESSAGES)
        .map(message -> "Likewise: " + ExpectedAndActual.quoted(message));
  }
}
