package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import monty.grader.check.Block;
import monty.grader.check.cases.Features;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Bug.Clue;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.result.Impact;

/** Finds problems whose runs show that they have one cause, though they lead to different lines. */
record SharedCauses(Supplier<Coverage> coverage) {
  /** A problem, with the trace of its example and the code that it points to by itself. */
  record TracedProblem(String id, KnownBugs bugs, TracedRun run, Optional<Suspect> suspect) {
    Bug bug() {
      return bugs.first();
    }

    Clue clue() {
      return bug().clue();
    }

    Block block() {
      return suspect.orElseThrow().block();
    }
  }

  /** A test that refuses is the likeliest cause. A crash or a misuse only follows from one. */
  private static final Comparator<TracedProblem> LIKELIEST_CAUSE_FIRST =
      Comparator.comparing((TracedProblem each) -> each.suspect.isEmpty())
          .thenComparing(
              each -> each.clue() != Clue.FALSE_ERROR && each.clue() != Clue.REFUSED_TEXT)
          .thenComparing(
              each -> each.run.trial().isCutOff() || each.bug().kind() == Impact.Kind.MEMORY)
          .thenComparing(each -> each.bug().blamedLine().isEmpty());

  /** Returns, by the id of each problem, the one whose suspect stands for its cause. */
  Map<String, TracedProblem> likeliestCauses(List<TracedProblem> problems) {
    List<List<TracedProblem>> groups = new ArrayList<>();
    for (TracedProblem problem : problems) {
      List<TracedProblem> joined = new ArrayList<>();
      for (List<TracedProblem> group : List.copyOf(groups)) {
        if (group.stream().anyMatch(each -> causes(each, problem) || causes(problem, each))) {
          groups.remove(group);
          joined.addAll(group);
        }
      }
      joined.add(problem);
      groups.add(joined);
    }
    Map<String, TracedProblem> causes = new HashMap<>();
    for (List<TracedProblem> group : groups) {
      TracedProblem likeliest = Collections.min(group, LIKELIEST_CAUSE_FIRST);
      group.forEach(each -> causes.put(each.id, likeliest));
    }
    return causes;
  }

  private boolean causes(TracedProblem one, TracedProblem other) {
    if (swapsAnError(one, other)) {
      return true;
    }
    return one.suspect.isPresent()
        && (goesOnAfterAnError(one, other)
            || isRunByTheOther(one, other)
            || breaksTheSameEffect(one, other));
  }

  /** One prints an error that is not due, and the other does too, or misses it where it is due. */
  private static boolean swapsAnError(TracedProblem one, TracedProblem other) {
    Optional<String> error = unexpectedError(one.bug());
    return error.isPresent()
        && other.bugs.all.stream()
            .anyMatch(bug -> unexpectedError(bug).equals(error) || missedError(bug).equals(error));
  }

  /** One prints an error and does not exit, and the other is what comes of running on. */
  private static boolean goesOnAfterAnError(TracedProblem one, TracedProblem other) {
    int function = one.block().entry();
    return one.clue() == Clue.BAD_END_OF_ERROR
        && (other.clue() == Clue.BAD_END_OF_ERROR || other.clue() == Clue.INVALID_ACCESS)
        && !one.run.last().block().exits()
        && other.run.hits().first(block -> block.prints() && block.entry() == function).isPresent()
        && other.run.trial().expectsAnError();
  }

  /**
   * The other's script runs the block that the one is blamed on, and no run survives that block.
   */
  private boolean isRunByTheOther(TracedProblem one, TracedProblem other) {
    OptionalInt line = other.bug().blamedLine();
    return one.bug().blamedLine().isPresent()
        && line.isPresent()
        && IntStream.rangeClosed(0, line.getAsInt())
            .anyMatch(index -> other.run.ofLine(index).first(one.block()::equals).isPresent())
        && coverage.get().spectrumOf(one.bug(), one.run).runsOnlyInFailures(one.block());
  }

  /** Both are about what one opcode does to any values, and lead to a function of its own. */
  private boolean breaksTheSameEffect(TracedProblem one, TracedProblem other) {
    return one.clue() == Clue.WRONG_EFFECT
        && other.clue() == Clue.WRONG_EFFECT
        && other.suspect.isPresent()
        && one.block().entry() == other.block().entry()
        && coverage.get().usersOf(one.block()).size() <= 2;
  }

  private static Optional<String> missedError(Bug bug) {
    return bug.clue() == Clue.MISSED_ERROR || unexpectedError(bug).isPresent()
        ? Optional.of(bug.example().expectedMessage())
        : Optional.empty();
  }

  private static Optional<String> unexpectedError(Bug bug) {
    if (bug.clue() != Clue.FALSE_ERROR && bug.clue() != Clue.MISSPELT_ERROR) {
      return Optional.empty();
    }
    String error = Features.message(bug.example().seen().err());
    return error.isEmpty() || error.equals(bug.example().expectedMessage())
        ? Optional.empty()
        : Optional.of(error);
  }
}
