package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Misuse;
import monty.grader.check.SourceCode;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.FatalBug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.diagnosis.model.ProgramBug;
import monty.grader.diagnosis.model.SlipBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.place.SharedCauses.TracedProblem;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.result.Impact;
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
  private final Function<Case, Optional<Place>> sanitizer;
  private final Consumer<RuntimeException> faults;
  private @Nullable Coverage coverage;

  /** A fault in finding one place goes to {@code faults}. */
  public PlaceFinder(
      Experiments experiments,
      KnownBugs known,
      SourceCode source,
      Function<Case, Optional<Place>> sanitizer,
      Consumer<RuntimeException> faults) {
    this.sanitizer = sanitizer;
    this.faults = faults;
    this.experiments = experiments;
    this.known = known;
    this.source = source;
  }

  /** Takes the bugs of each problem by its id. Problems with one cause get the same place. */
  public Map<String, Place> places(Map<String, KnownBugs> problems) {
    Map<String, Place> places = new HashMap<>();
    List<TracedProblem> traced = new ArrayList<>();
    problems.forEach((id, bugs) -> safely(() -> placeOrTrace(id, bugs.first(), places, traced)));
    Map<String, TracedProblem> causes = new HashMap<>();
    traced.forEach(own -> causes.put(own.id(), own));
    safely(() -> causes.putAll(new SharedCauses(this::coverage).likeliestCauses(traced)));
    for (TracedProblem own : traced) {
      TracedProblem cause = causes.getOrDefault(own.id(), own);
      safely(() -> placeOf(own, cause).ifPresent(place -> places.put(own.id(), place)));
    }
    return places;
  }

  /** Returns the same slip where it was written again in other functions, each with its place. */
  public Map<Bug, Place> copiesOf(Bug bug) {
    Map<Bug, Place> copies = new LinkedHashMap<>();
    // A crash may be charged as a memory bug, and those are counted by their problems.
    if (bug instanceof SlipBug slip && slip.slip().kind() != Slip.Kind.ERROR_CRASH) {
      safely(() -> trace(slip.example()).ifPresent(run -> addCopies(slip, run, copies)));
    }
    return copies;
  }

  private void addCopies(SlipBug bug, TracedRun example, Map<Bug, Place> copies) {
    SlipBugPlacer placer =
        new SlipBugPlacer(bug, example, coverage().spectrumOf(bug, example), source);
    for (Map.Entry<Case, Suspect> copy : placer.copies().entrySet()) {
      bug.shownBy(experiments.run(copy.getKey()))
          .ifPresent(own -> copies.put(own, withSource(copy.getValue(), bug.aspect())));
    }
  }

  /** Takes failed cases that no bug explains, and gives their places by their ids. */
  public Map<String, Place> placesOfCases(List<Case> failed) {
    Map<String, Place> places = new HashMap<>();
    for (Case each : failed) {
      safely(() -> placeOf(each).ifPresent(place -> places.put(each.id(), place)));
    }
    return places;
  }

  /** A program that upsets the tracing must lose neither its marks nor its other places. */
  private void safely(Runnable search) {
    try {
      search.run();
    } catch (RuntimeException e) {
      faults.accept(e);
    }
  }

  /** Places a problem that can share its cause with no other, and traces any other. */
  private void placeOrTrace(
      String id, Bug bug, Map<String, Place> places, List<TracedProblem> traced) {
    Optional<Place> place = bug instanceof FatalBug fatal ? placeOf(fatal) : table().placeOf(bug);
    if (place.isEmpty() && bug.kind() != Impact.Kind.MISSING_OPCODE) {
      Optional<TracedRun> run = trace(bug.example());
      run.ifPresent(own -> traced.add(new TracedProblem(id, bug, own, suspectOf(bug, own))));
      place = run.isEmpty() ? withoutATrace(bug) : place;
    }
    place.ifPresent(found -> places.put(id, found));
  }

  private Optional<Place> placeOf(TracedProblem own, TracedProblem cause) {
    if (cause.suspect().isEmpty()) {
      return withoutATrace(own.bug());
    }
    Suspect suspect = cause.suspect().get();
    String aspect = aspectOf(suspect, cause.bug().aspect());
    // A crash or a print is a fact for the problem that showed it, and only a lead for the others.
    return Optional.of(
        withSource(own.id().equals(cause.id()) ? suspect : suspect.asLead(), aspect));
  }

  /** What the sanitizer or the table shows is a fact, and goes before the lead from the trace. */
  private Optional<Place> placeOf(FatalBug bug) {
    Optional<Place> seen = sanitizer.apply(bug.example().testCase()).or(() -> table().placeOf(bug));
    Optional<TracedRun> run = trace(bug.example());
    if (run.isEmpty()) {
      return seen;
    }
    FatalBugPlacer placer = new FatalBugPlacer(bug, run.get(), coverage(), source, table());
    return Optional.of(
        seen.orElseGet(() -> withSource(placer.suspect(), bug.key())).after(placer.progress()));
  }

  private Optional<Place> placeOf(Case failed) {
    if (experiments.blocks().isEmpty()) {
      return Optional.empty();
    }
    return trace(experiments.run(failed))
        .flatMap(this::suspectOf)
        .map(suspect -> withSource(suspect, aspectOf(suspect, "diff")));
  }

  private Optional<Suspect> suspectOf(TracedRun run) {
    if (run.trial().isCutOff() || run.trial().deviation() == Trial.Deviation.REFUSAL) {
      return whereItStops(run);
    }
    Optional<Hit> lead =
        run.hits().first(coverage().spectrumOf(run, other -> false)::runsOnlyInFailures);
    // The first thing that a program tests is the number of its arguments.
    if (lead.isEmpty() && run.trial().testCase().arguments().size() != 1) {
      lead = run.hits().first(Block::branches);
    }
    return lead.map(Suspect::lead);
  }

  private Optional<Suspect> suspectOf(Bug bug, TracedRun run) {
    if (bug instanceof LineBug line) {
      return new LineBugPlacer(line, run, coverage(), source).suspect();
    }
    if (bug instanceof SlipBug slip) {
      return new SlipBugPlacer(slip, run, coverage().spectrumOf(bug, run), source).suspect();
    }
    if (bug instanceof MemoryBug memory) {
      return new MemoryBugPlacer(memory, run, coverage().spectrumOf(bug, run), coverage())
          .suspect();
    }
    if (run.trial().failsMalloc()) {
      return run.hits().only(Block::allocates).all().stream()
          .skip(run.trial().instrument().failingAllocation() - 1L)
          .findFirst()
          .map(hit -> Suspect.of(hit, Place.Kind.ALLOCATION));
    }
    if (ProgramBug.Harm.UNINITIALISED.isThatOf(bug)) {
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

  /** The source may still show the place, or the guard have seen an invalid access or a crash. */
  private Optional<Place> withoutATrace(Bug bug) {
    if (bug instanceof LineBug line) {
      if (line.harm() == LineBug.Harm.LAYOUT && !bug.example().isCutOff()) {
        return line.step().line().is(Opcode.COMMENT) ? table().commentTest() : Optional.empty();
      }
      if (line.harm() == LineBug.Harm.DAMAGE) {
        return Optional.empty(); // The crash is in the victim.
      }
    }
    Optional<Misuse> seen =
        bug instanceof MemoryBug memory
            ? Optional.of(memory.first())
            : experiments.crashIn(bug.example());
    if (seen.isEmpty() || seen.get().isLeak() || seen.get().at().line() == null) {
      return Optional.empty();
    }
    Place.Kind kind = seen.get().isInvalidAccess() ? Place.Kind.MISUSE : Place.Kind.CRASH;
    return Optional.of(source.place(seen.get().at(), kind, CRASH, List.of()));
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
    return example.testCase().isSmall() && sleeps.test(traced) == sleeps.test(example);
  }

  /** Tracing the probes takes half a second, so it waits until a bug needs them. */
  private Coverage coverage() {
    if (coverage == null) {
      coverage = new Coverage(experiments, known);
    }
    return coverage;
  }

  private OpcodeTable table() {
    return new OpcodeTable(source, experiments.blocks(), this::coverage);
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
