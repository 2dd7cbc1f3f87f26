package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Misuse;
import monty.grader.check.SourceCode;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.place.SharedCauses.TracedProblem;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.result.Cause;
import monty.grader.result.Place;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** Finds where bugs lie in the C. No verdict and no mark depends on it. */
public final class PlaceFinder {
  /** Whatever goes wrong at the very same line has one cause, however it was reached. */
  private static final String CRASH = "crash";

  private final Experiments experiments;
  private final KnownBugs known;
  private final SourceCode source;
  private final Consumer<RuntimeException> faults;
  private @Nullable Coverage coverage;

  public PlaceFinder(
      Experiments experiments,
      KnownBugs known,
      SourceCode source,
      Consumer<RuntimeException> faults) {
    this.faults = faults;
    this.experiments = experiments;
    this.known = known;
    this.source = source;
  }

  /** Takes the bugs of each problem by its id. Problems with one cause get the same place. */
  public Map<String, Place> places(Map<String, List<Bug>> problems) {
    List<TracedProblem> traced = new ArrayList<>();
    problems.forEach((id, bugs) -> unlessItFails(() -> symptomOf(id, bugs)).ifPresent(traced::add));
    Map<String, TracedProblem> causes = new HashMap<>();
    traced.forEach(own -> causes.put(own.id(), own));
    unlessItFails(() -> Optional.of(new SharedCauses(this::coverage).likeliestCauses(traced)))
        .ifPresent(causes::putAll);
    Map<String, Place> places = new HashMap<>();
    problems.forEach(
        (id, bugs) ->
            unlessItFails(
                    () ->
                        Optional.ofNullable(causes.get(id))
                            .flatMap(cause -> placeOf(id, cause))
                            .or(() -> withoutATrace(bugs.get(0))))
                .ifPresent(place -> places.put(id, place)));
    return places;
  }

  /** For a failed case that no bug explains. */
  public Optional<Place> place(Case failed) {
    return unlessItFails(
        () ->
            experiments.blocks().isEmpty()
                ? Optional.empty()
                : trace(experiments.run(failed))
                    .flatMap(this::locate)
                    .map(found -> withSource(found, aspectOf(found, "diff"))));
  }

  /** A program that upsets the tracing must lose neither its marks nor its other places. */
  private <T> Optional<T> unlessItFails(Supplier<Optional<T>> search) {
    try {
      return search.get();
    } catch (RuntimeException e) {
      faults.accept(e);
      return Optional.empty();
    }
  }

  private Optional<TracedProblem> symptomOf(String id, List<Bug> bugs) {
    Bug bug = bugs.get(0);
    return unknownOpcode(bug).isPresent()
        ? Optional.empty()
        : trace(bug.example()).map(run -> new TracedProblem(id, bugs, run, locate(bug, run)));
  }

  /**
   * A crash or a print is a fact for the symptom that showed it, and only a lead for the others.
   */
  private Optional<Place> placeOf(String id, TracedProblem cause) {
    return cause
        .suspect()
        .map(
            found ->
                withSource(
                    id.equals(cause.id()) ? found : found.asLead(),
                    aspectOf(found, aspectOf(cause.bug()))));
  }

  /** The first thing that a program tests is the number of its arguments. */
  private Optional<Suspect> locate(TracedRun run) {
    if (run.trial().isCutOff() || run.trial().deviation() == Trial.Deviation.REFUSAL) {
      return whereItStops(run);
    }
    return run.hits()
        .first(coverage().spectrumOf(run, other -> false)::runsOnlyInFailures)
        .or(
            () ->
                run.hits()
                    .first(Block::branches)
                    .filter(any -> run.trial().testCase().arguments().size() != 1))
        .map(Suspect::lead);
  }

  private Optional<Suspect> locate(Bug bug, TracedRun run) {
    if (bug instanceof Bug.OfLine line) {
      return new LineBugLocator(line, run, coverage()).suspect();
    }
    if (bug instanceof Bug.OfSlip slip) {
      return new SlipLocator(slip, run, coverage().spectrumOf(bug, run), source).suspect();
    }
    if (bug instanceof Bug.OfMemory memory) {
      return new MemoryBugLocator(memory, run, coverage().spectrumOf(bug, run), coverage())
          .suspect();
    }
    if (run.trial().instrument().failingAllocation() > 0) {
      return run.hits().only(Block::allocates).all().stream()
          .skip(run.trial().instrument().failingAllocation() - 1L)
          .findFirst()
          .map(hit -> Suspect.of(hit, Place.Kind.ALLOCATION));
    }
    if (bug.is(Bug.OfProgram.Kind.UNINITIALISED)) {
      return run.hits().last(Block::allocates).map(run::leadAt);
    }
    return whereItStops(run);
  }

  /** A test that finds a good word unknown, or malloc failing, was misled by other code. */
  private Optional<Suspect> whereItStops(TracedRun run) {
    if (run.trial().isCutOff()) {
      return Optional.of(run.whereCutOff());
    }
    return run.trial().deviation() != Trial.Deviation.REFUSAL
            || run.trial().errorMessage().matches("unknown.*|.*malloc.*")
        ? Optional.empty()
        : new BranchFinder(run.hits(), coverage()).refusing().map(Suspect::lead);
  }

  private Optional<Place> withoutATrace(Bug bug) {
    OpcodeTable table = new OpcodeTable(source, experiments.blocks());
    if (unknownOpcode(bug).isPresent()) {
      return unknownOpcode(bug).flatMap(table::whyUnknown);
    }
    if (!(bug instanceof Bug.OfLine line)
        || line.fault() != Bug.Fault.LAYOUT
        || bug.example().isCutOff()) {
      return byTheGuard(bug);
    }
    return line.step().line().is(Opcode.COMMENT) ? table.commentTest() : Optional.empty();
  }

  /** One line may read a script, count its lines and hold a buffer, and be wrong in each. */
  private static String aspectOf(Bug bug) {
    if (bug instanceof Bug.OfLine line) {
      return line.fault() == Bug.Fault.LAYOUT
          ? "layout " + new TreeSet<>(line.trigger().layout())
          : line.isAboutACheck() ? "check" : "effect";
    }
    if (bug instanceof Bug.OfSlip slip) {
      return slip.slip().kind().keyword();
    }
    return bug instanceof Bug.OfMemory ? "memory" : bug.key();
  }

  /** Returns the opcode that the program takes for an unknown word. */
  private static Optional<String> unknownOpcode(Bug bug) {
    if (bug instanceof Bug.OfLine line && line.fault() == Bug.Fault.MISSING) {
      return Optional.of(line.step().line().word());
    }
    Trial example = bug.example();
    return ExpectedAndActual.of(example.expected(), example.outcome())
        .missingOpcode()
        .filter(any -> bug.is(Bug.OfProgram.Kind.NOTHING_WORKS))
        .map(Cause::subject);
  }

  /** Without a trace, the guard may still have seen an invalid access or a crash. */
  private Optional<Place> byTheGuard(Bug bug) {
    Stream<Misuse> seen =
        bug instanceof Bug.OfMemory memory
            ? Stream.of(memory.first())
            : experiments.crashIn(bug.example()).stream();
    return seen.filter(misuse -> !misuse.isLeak() && misuse.at().line() != null)
        .filter(any -> !(bug instanceof Bug.OfLine line && line.fault() == Bug.Fault.DAMAGE))
        .findFirst()
        .map(
            misuse ->
                source.place(
                    misuse.at(),
                    misuse.isInvalidAccess() ? Place.Kind.MISUSE : Place.Kind.CRASH,
                    CRASH,
                    List.of()));
  }

  /** A trace says nothing of a failure that it does not repeat. */
  private Optional<TracedRun> trace(Trial example) {
    return new Traces(experiments)
        .run(example.testCase(), example.instrument())
        .filter(run -> run.trial().deviation() == example.deviation())
        .filter(run -> !run.trial().outcome().timedOut() || isTheSameHang(run.trial(), example));
  }

  /** A trace is also cut short by a long script, or by a pause that the plain run got over. */
  private static boolean isTheSameHang(Trial traced, Trial example) {
    Predicate<Trial> sleeps = trial -> trial.outcome().ending() == Ending.WAIT_LIMIT;
    return Experiments.isQuick(example.testCase()) && sleeps.test(traced) == sleeps.test(example);
  }

  private Coverage coverage() {
    if (coverage == null) {
      coverage = new Coverage(experiments, known);
    }
    return coverage;
  }

  private static String aspectOf(Suspect suspect, String otherwise) {
    return switch (suspect.kind()) {
      case CRASH, HANG, MISUSE -> CRASH;
      default -> otherwise;
    };
  }

  private Place withSource(Suspect suspect, String aspect) {
    return source.place(suspect.block().site(), suspect.kind(), aspect, suspect.notes());
  }
}
