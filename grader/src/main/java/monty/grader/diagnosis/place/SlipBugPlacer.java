package monty.grader.diagnosis.place;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Literal;
import monty.grader.check.SourceCode;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.SlipBug;
import monty.grader.suite.Case;

/**
 * Picks the C to blame for a wrong message, stream or exit code: the call that printed or exited,
 * or its caller if that call works for other errors.
 */
record SlipBugPlacer(SlipBug bug, TracedRun run, Spectrum spectrum, SourceCode source) {
  /** Line numbers that are wrong in this many probes, or in most, are counted wrongly. */
  private static final int WIDESPREAD = 8;

  Optional<Suspect> suspect() {
    Hits suspects = spectrum.mostSuspect(run.hits()).preferring(spectrum::runsOnlyInFailures);
    Optional<Hit> print =
        printIn(suspects).or(() -> run.hits().last(Block::prints).flatMap(suspects::innermostOf));
    return switch (bug.slip().kind()) {
      case ERROR_CRASH ->
          print.filter(this::hasReturned).map(run::leadAt).or(() -> Optional.of(run.whereCutOff()));
      case ERROR_EXIT, SUCCESS_EXIT ->
          suspects
              .innermostOf(run.last())
              .map(Suspect::ofCall)
              .or(
                  () ->
                      print
                          .map(call -> wording(call, suspects))
                          .or(suspects::last)
                          .map(Suspect::lead));
      case LINE_NUMBER ->
          bug.uncounted().isPresent() || isWidespread()
              ? run.hits().first(Block::reads).map(Suspect::lead)
              : print.map(Suspect::ofCall);
      case MISSPELT, ERROR_NEWLINE ->
          misspelling()
              .or(() -> print.map(call -> wording(call, suspects)))
              .or(suspects::last)
              .map(Suspect::ofCall);
      default ->
          printOfExtraText()
              .or(() -> print)
              .or(() -> run.hits().last(Block::prints))
              .map(Suspect::ofCall);
    };
  }

  private Optional<Hit> misspelling() {
    return misspeltStrings()
        .flatMap(each -> run.hits().first(block -> each.isOn(block.site())).stream())
        .findFirst();
  }

  /** Returns the strings that end the message, if no right message ends in them. */
  private Stream<Literal> misspeltStrings() {
    ExpectedAndActual seen = run.trial().seen();
    Predicate<String> endsOnlyThis =
        end ->
            seen.err().endsWith(end)
                && !seen.expectedErr().endsWith(end)
                && spectrum.passing().stream()
                    .noneMatch(other -> other.trial().printed().endsWith(end));
    return source.literals().stream()
        .filter(each -> each.text().contains(" ") && each.hasAWord())
        .filter(each -> endsOnlyThis.test(each.text() + "\n"));
  }

  /** Returns, for each further function that makes the slip by itself, a probe and the call. */
  Map<Case, Suspect> copies() {
    if (hasOnePlace()) {
      return Map.of();
    }
    Map<Case, Suspect> copies = new LinkedHashMap<>();
    Set<Integer> functions = new HashSet<>();
    for (TracedRun each : spectrum.failing()) {
      SlipBugPlacer own = new SlipBugPlacer(bug, each, spectrum, source);
      Optional<Suspect> call =
          bug.slip().kind().ofError ? own.suspect() : own.printOfExtraText().map(Suspect::ofCall);
      if (call.isEmpty()) {
        return Map.of();
      }
      if (functions.add(call.get().block().entry()) && functions.size() > 1) {
        copies.put(each.trial().testCase(), call.get());
      }
    }
    return copies;
  }

  /**
   * Whether one string or one block of code is behind all its runs. A slip in most of a program's
   * errors is a habit, which is told once too.
   */
  private boolean hasOnePlace() {
    long sound = spectrum.passing().stream().filter(each -> each.trial().expectsAnError()).count();
    return (bug.slip().kind().ofError && spectrum.failing().size() > sound)
        || misspeltStrings().count() == 1
        || run.hits()
            .only(spectrum::runsInEveryFailure)
            .first(spectrum::runsOnlyInFailures)
            .isPresent();
  }

  /** Returns the call with the string that the extra text begins with. */
  private Optional<Hit> printOfExtraText() {
    String words = bug.shownBy(run.trial()).orElse(bug).slip().words();
    return source.literals().stream()
        .filter(each -> each.start().length() > 1 && words.contains("\"" + each.start()))
        .flatMap(
            each -> run.hits().first(block -> block.prints() && each.isAt(block.site())).stream())
        .findFirst();
  }

  /** A call that prints what it is given leaves the wording to its caller. */
  private Hit wording(Hit call, Hits suspects) {
    List<Literal> words = source.literals().stream().filter(Literal::hasAWord).toList();
    return call.stack()
        .filter(suspects::has)
        .filter(frame -> words.stream().anyMatch(each -> each.isAt(frame.block().site())))
        .findFirst()
        .orElse(call);
  }

  /** A message may be printed in parts. What should end it, or has followed it, is the last. */
  private Optional<Hit> printIn(Hits hits) {
    Slip.Kind kind = bug.slip().kind();
    boolean atItsEnd = kind == Slip.Kind.ERROR_NEWLINE || kind == Slip.Kind.ERROR_TWICE;
    return atItsEnd ? hits.last(Block::prints) : hits.first(Block::prints);
  }

  /** A function that prints an error and then returns into a crash should have exited. */
  private boolean hasReturned(Hit print) {
    return run.last().stack().noneMatch(frame -> frame.block().entry() == print.block().entry());
  }

  /** A number that is wrong only late in a script shows in no probe, and is also the counter's. */
  private boolean isWidespread() {
    long sound =
        spectrum.passing().stream()
            .filter(each -> each.trial().seen().err().startsWith("L"))
            .count();
    return spectrum.failing().size() >= Math.min(WIDESPREAD, sound)
        || spectrum.failing().size() == 1;
  }
}
