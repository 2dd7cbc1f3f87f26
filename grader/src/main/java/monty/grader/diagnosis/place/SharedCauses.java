package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;

/** Finds problems whose runs show that they have one cause, though they lead to different lines. */
record SharedCauses(Supplier<Coverage> coverage) {
  /** A problem, with the trace of its example and the suspect that it has by itself. */
  record TracedProblem(String id, List<Bug> bugs, TracedRun run, Optional<Suspect> suspect) {
    Bug bug() {
      return bugs.get(0);
    }
  }

  /** A test that refuses is the likeliest cause. A crash or a misuse only follows from one. */
  private static final Comparator<TracedProblem> LIKELIEST_CAUSE_FIRST =
      Comparator.comparing((TracedProblem each) -> each.suspect.isEmpty())
          .thenComparing(each -> !(each.bug() instanceof Bug.OfLine line && line.refuses()))
          .thenComparing(each -> each.run.trial().isCutOff() || each.bug() instanceof Bug.OfMemory)
          .thenComparing(each -> !(each.bug() instanceof Bug.OfLine));

  /** Returns, by the id of each problem, the symptom whose suspect stands for its cause. */
  Map<String, TracedProblem> likeliestCauses(List<TracedProblem> symptoms) {
    List<List<TracedProblem>> groups = new ArrayList<>();
    for (TracedProblem symptom : symptoms) {
      Predicate<List<TracedProblem>> related =
          group -> group.stream().anyMatch(each -> causes(each, symptom) || causes(symptom, each));
      Map<Boolean, List<List<TracedProblem>>> parts =
          groups.stream().collect(Collectors.partitioningBy(related));
      groups = new ArrayList<>(parts.getOrDefault(false, List.of()));
      groups.add(
          Stream.concat(
                  parts.getOrDefault(true, List.of()).stream().flatMap(List::stream),
                  Stream.of(symptom))
              .toList());
    }
    Map<String, TracedProblem> likeliestCauses = new HashMap<>();
    for (List<TracedProblem> group : groups) {
      group.forEach(
          each -> likeliestCauses.put(each.id, Collections.min(group, LIKELIEST_CAUSE_FIRST)));
    }
    return likeliestCauses;
  }

  private boolean causes(TracedProblem one, TracedProblem other) {
    return swapsAnError(one, other)
        || goesOnAfterAnError(one, other)
        || isRunByTheOther(one, other)
        || breaksTheSameEffect(one, other);
  }

  /**
   * One prints an error that is not expected, and the other does too, or misses it where it is
   * expected.
   */
  private static boolean swapsAnError(TracedProblem one, TracedProblem other) {
    Optional<String> error = unexpectedError(one.bug());
    return error.isPresent()
        && other.bugs.stream()
            .anyMatch(bug -> unexpectedError(bug).equals(error) || missedError(bug).equals(error));
  }

  /** One prints an error and does not exit, and the other is what comes of running on. */
  private static boolean goesOnAfterAnError(TracedProblem one, TracedProblem other) {
    boolean follows =
        endsBadly(other.bug())
            || (other.bug() instanceof Bug.OfMemory memory && memory.first().isInvalidAccess());
    return follows
        && endsBadly(one.bug())
        && !one.run.last().block().exits()
        && one.suspect.isPresent()
        && other
            .run
            .hits()
            .first(block -> block.prints() && block.entry() == one.suspect.get().block().entry())
            .isPresent()
        && other.run.trial().expectsAnError();
  }

  /**
   * The other's script runs the block that the one is blamed on, and no run survives that block.
   */
  private boolean isRunByTheOther(TracedProblem one, TracedProblem other) {
    if (!(one.bug() instanceof Bug.OfLine)
        || one.suspect.isEmpty()
        || !(other.bug() instanceof Bug.OfLine line)) {
      return false;
    }
    Block blamed = one.suspect.get().block();
    return IntStream.rangeClosed(0, line.index())
            .anyMatch(index -> other.run.ofLine(index).first(blamed::equals).isPresent())
        && coverage.get().spectrumOf(one.bug(), one.run).runsOnlyInFailures(blamed);
  }

  /** Both are about what one opcode does to any values, and lead to a function of its own. */
  private boolean breaksTheSameEffect(TracedProblem one, TracedProblem other) {
    return one.suspect.isPresent()
        && other.suspect.isPresent()
        && one.suspect.get().block().entry() == other.suspect.get().block().entry()
        && coverage.get().usersOf(one.suspect.get().block()).size() <= 2
        && isAboutAnEffect(one.bug())
        && isAboutAnEffect(other.bug());
  }

  private static boolean isAboutAnEffect(Bug bug) {
    if (bug instanceof Bug.OfLine line) {
      return !line.isAboutACheck()
          && line.fault() != Bug.Fault.LAYOUT
          && !line.trigger().has(Trait.QUEUE)
          && line.trigger().numbers() == Trigger.Numbers.ANY;
    }
    return bug.is(Bug.OfProgram.Kind.UNINITIALISED)
        || (bug instanceof Bug.OfSlip slip && !slip.slip().kind().ofError);
  }

  private static boolean endsBadly(Bug bug) {
    return bug instanceof Bug.OfSlip slip
        && (slip.slip().kind() == Slip.Kind.ERROR_CRASH
            || slip.slip().kind() == Slip.Kind.ERROR_EXIT);
  }

  private static Optional<String> missedError(Bug bug) {
    boolean missed = bug instanceof Bug.OfLine line && line.fault() == Bug.Fault.MISSED_ERROR;
    return Optional.of(bug.example().expectedMessage())
        .filter(any -> missed || unexpectedError(bug).isPresent());
  }

  /** The check of push has many parts, which go wrong one by one, so its refusals do not count. */
  private static Optional<String> unexpectedError(Bug bug) {
    Trial example = bug.example();
    boolean unexpected =
        bug instanceof Bug.OfLine line
            ? line.refuses()
                && line.fault() != Bug.Fault.LAYOUT
                && !line.step().line().is(Opcode.PUSH)
            : bug instanceof Bug.OfSlip slip && slip.slip().kind() == Slip.Kind.MISSPELT;
    return Optional.of(
            Features.message(ExpectedAndActual.of(example.expected(), example.outcome()).err()))
        .filter(
            error -> unexpected && !error.isEmpty() && !error.equals(example.expectedMessage()));
  }
}
