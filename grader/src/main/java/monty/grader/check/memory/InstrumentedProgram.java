package monty.grader.check.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import monty.grader.check.AuditedRun;
import monty.grader.check.Block;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.Program;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.trace.Tracer;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Backtrace;
import monty.grader.result.CaseResult.Audit;
import monty.grader.result.Heap;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/**
 * A student's program with the audit, the guard and the tracer, none of which can change a verdict.
 */
public final class InstrumentedProgram implements Program, ProgramUnderTest {

  /** A first, audited run that may have to be made again plainly gets this part of the time. */
  private static final int FIRST_TRY_DIVISOR = 8;

  private final ExternalProgram program;
  private final HeapTools tools;
  private final BinaryKind kind;
  private final boolean auditLoads;
  private final boolean leakCheckIsOff;
  private final Optional<Guard> guard;
  private final Tracer tracer;

  public InstrumentedProgram(
      ExternalProgram program, byte[] binary, HeapTools tools, Tracer tracer) {
    this.tools = tools;
    this.tracer = tracer;
    kind = BinaryKind.of(binary);
    boolean confined = kind == BinaryKind.SANITIZED && !program.pool().sharesFilesBetweenRuns();
    this.program = confined ? program.always(InstrumentedProgram::forSanitizer) : program;
    leakCheckIsOff = confined && BinaryKind.checksItsOwnLeaks(binary);
    tools.files().forEach(program.pool()::install);
    auditLoads = loads(HeapAudit.LIBRARY, HeapAudit::auditing);
    guard =
        loads(Guard.LIBRARY, Guard::guarding)
            ? Optional.of(new Guard(program, tools.addr2line()))
            : Optional.empty();
  }

  private boolean loads(String library, UnaryOperator<Request> preloading) {
    return kind == BinaryKind.GLIBC
        && tools.files().containsKey(library)
        && program.loads(preloading);
  }

  /** Says why the program's own file keeps its heap from being audited, if it does. */
  public Optional<String> auditObstacle() {
    return tools.mode() == HeapMode.OFF ? Optional.empty() : Optional.ofNullable(kind.obstacle);
  }

  /** Whether the sandbox keeps the program's own sanitizer from looking for leaks. */
  public boolean leakCheckIsOff() {
    return leakCheckIsOff;
  }

  /** Says what this machine leaves unaudited in a program that could be audited. */
  public Optional<String> auditGap() {
    if (tools.mode() == HeapMode.OFF || kind != BinaryKind.GLIBC) {
      return Optional.empty();
    }
    if (guard.isEmpty()) {
      return Optional.of(
          auditLoads
              ? "the library that finds uses after free and overruns does not load here"
              : "the libraries that watch the heap do not load here");
    }
    return auditLoads
        ? Optional.empty()
        : Optional.of("the library that counts leaks and fails allocations does not load here");
  }

  @Override
  public ExternalProgram plain() {
    return program;
  }

  boolean canBeGuarded() {
    return guard.isPresent();
  }

  private boolean isAudited() {
    return kind == BinaryKind.GLIBC && (tools.mode() == HeapMode.VALGRIND || auditLoads);
  }

  /** Where every verdict needs a plain run, that goes first, so that nothing has disturbed it. */
  private boolean runsPlainFirst() {
    return tools.mode() == HeapMode.VALGRIND || program.pool().sharesFilesBetweenRuns();
  }

  @Override
  public Optional<Program> uninstrumented() {
    return isAudited() && !runsPlainFirst()
        ? Optional.of((cases, limits) -> runUnaudited(cases, limits, Audit.DIFFERS))
        : Optional.empty();
  }

  private List<AuditedRun> runUnaudited(List<Case> cases, Limits limits, @Nullable String reason) {
    return program.run(cases, limits).stream()
        .map(seen -> new AuditedRun(seen.outcome(), new Audit(null, reason), true, null))
        .toList();
  }

  @Override
  public Program plainFirst() {
    return (cases, limits) -> run(cases, limits, true);
  }

  @Override
  public List<AuditedRun> run(List<Case> cases, Limits limits) {
    return run(cases, limits, runsPlainFirst());
  }

  private List<AuditedRun> run(List<Case> cases, Limits limits, boolean plainFirst) {
    if (!isAudited()) {
      return runUnaudited(cases, limits, auditObstacle().or(this::auditGap).orElse(null));
    }
    Limits brief = limits.withTimeDividedBy(FIRST_TRY_DIVISOR);
    List<CaseRuns> all = CaseRuns.of(cases, limits);
    runEach(all, runs -> !plainFirst, each -> auditing(each, brief), CaseRuns::audited);
    complete(all, limits);
    return all.stream().map(this::judge).toList();
  }

  @Override
  public Program hurried(Limits firstRun, boolean plainFirst) {
    if (!isAudited()) {
      return Program.super.hurried(firstRun, plainFirst);
    }
    boolean plainly = plainFirst || runsPlainFirst();
    return (cases, limits) -> {
      List<CaseRuns> all = CaseRuns.of(cases, limits);
      runEach(all, runs -> plainly, each -> program.request(each, firstRun), CaseRuns::plain);
      runEach(all, runs -> !plainly, each -> auditing(each, firstRun), CaseRuns::audited);
      List<CaseRuns> late = all.stream().filter(runs -> runs.first().timedOut()).toList();
      complete(all.stream().filter(runs -> !late.contains(runs)).toList(), limits);
      return all.stream()
          .map(runs -> late.contains(runs) ? AuditedRun.of(runs.first()) : judge(runs))
          .toList();
    };
  }

  /** Makes the plain and the audited run of each case that still needs one. */
  private void complete(List<CaseRuns> all, Limits limits) {
    runEach(
        all,
        runs -> runs.plain == null && !passesWithoutAPlainRun(runs),
        each -> program.request(each, limits),
        CaseRuns::plain);
    runEach(
        all,
        runs ->
            runs.lacksAuditedRun()
                && (tools.mode() == HeapMode.VALGRIND || runs.obstacle().isEmpty()),
        each -> auditing(each, limits),
        CaseRuns::audited);
  }

  private void runEach(
      List<CaseRuns> all,
      Predicate<CaseRuns> needed,
      Function<Case, Request> request,
      BiConsumer<CaseRuns, Outcome> keep) {
    List<CaseRuns> some = all.stream().filter(needed).toList();
    List<Outcome> outcomes =
        program.runAll(some.stream().map(runs -> request.apply(runs.testCase)).toList());
    IntStream.range(0, some.size()).forEach(i -> keep.accept(some.get(i), outcomes.get(i)));
  }

  private Request auditing(Case testCase, Limits limits) {
    Request request = program.request(testCase, limits);
    return tools.mode() == HeapMode.VALGRIND
        ? Valgrind.running(request, tools.valgrind())
        : HeapAudit.auditing(request);
  }

  /**
   * Only a pass under the audit, which leaves the heap's layout alone, stands without a plain run.
   */
  private boolean passesWithoutAPlainRun(CaseRuns runs) {
    return runs.passes(runs.audited) && heapOf(runs).isPresent();
  }

  private AuditedRun judge(CaseRuns runs) {
    if (runs.plain == null) {
      Audit audit = new Audit(heapOf(runs).orElseThrow(), auditGap().orElse(null));
      return new AuditedRun(Objects.requireNonNull(runs.audited), audit, false, null);
    }
    Optional<Heap> heap = heapOf(runs);
    boolean counted = tools.mode() == HeapMode.VALGRIND && heap.isPresent();
    Optional<String> obstacle = counted ? Optional.empty() : runs.obstacle();
    if (obstacle.isEmpty() && runs.passes(runs.audited) != runs.passes(runs.plain)) {
      obstacle = Optional.of(Audit.DIFFERS);
    } else if (obstacle.isEmpty() && heap.isEmpty()) {
      obstacle = Optional.of("it ended without running exit handlers, as _exit does");
    }
    Heap counts = obstacle.isEmpty() ? heap.orElseThrow() : null;
    Audit audit = new Audit(counts, obstacle.or(this::auditGap).orElse(null));
    Outcome failedAudited = runs.passes(runs.plain) ? runs.lastAuditedFailure : null;
    return new AuditedRun(runs.plain, audit, true, failedAudited);
  }

  private Optional<Heap> heapOf(CaseRuns runs) {
    if (runs.audited == null) {
      return Optional.empty();
    }
    return tools.mode() == HeapMode.VALGRIND
        ? Valgrind.read(runs.audited).heap()
        : HeapAudit.read(runs.audited);
  }

  @Override
  public Optional<InstrumentedRun> runOne(Case testCase, Limits limits, Instrument instrument) {
    boolean mustFail = instrument.failingAllocation() > 0 && !instrument.guard();
    return runAll(List.of(testCase), limits, instrument).stream()
        .filter(run -> !mustFail || HeapAudit.failedAnAllocation(run.outcome()))
        .findFirst();
  }

  @Override
  public List<InstrumentedRun> runAll(List<Case> cases, Limits limits, Instrument instrument) {
    if ((instrument.failingAllocation() > 0 && !auditLoads)
        || (instrument.guard() && !canBeGuarded())
        || (instrument.trace() && blocks().isEmpty())) {
      return List.of();
    }
    List<Outcome> outcomes =
        program.runSideBySide(
            cases.stream()
                .map(each -> loading(instrument, program.request(each, limits)))
                .toList());
    List<List<Misuse>> misuses =
        instrument.guard() ? guard.orElseThrow().misusesIn(outcomes) : List.of();
    List<InstrumentedRun> runs = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      List<Misuse> seen = instrument.guard() ? misuses.get(i) : List.of();
      runs.add(
          new InstrumentedRun(cases.get(i), outcomes.get(i), seen, tracer.hitsIn(outcomes.get(i))));
    }
    return runs;
  }

  /** The guard can fail an allocation too, and takes the place of the audit. */
  private Request loading(Instrument instrument, Request plain) {
    int nth = instrument.failingAllocation();
    Request request = nth > 0 ? HeapAudit.failing(plain, nth) : plain;
    request = instrument.guard() ? Guard.guarding(request) : request;
    return instrument.trace() ? tracer.tracing(request) : request;
  }

  @Override
  public List<Block> blocks() {
    return kind == BinaryKind.GLIBC ? tracer.blocks() : List.of();
  }

  @Override
  public List<Backtrace> backtraces(Case testCase, Limits limits) {
    if (tools.valgrind().isEmpty()) {
      return List.of();
    }
    Request request = Valgrind.running(program.request(testCase, limits), tools.valgrind());
    return Valgrind.read(program.runAll(List.of(request)).get(0)).traces(testCase.id());
  }

  /**
   * A sanitizer reads the program's map, and its leak check traces the program, which the sandbox
   * refuses.
   */
  static Request forSanitizer(Request request) {
    return request
        .with(Request.Allowance.OWN_PROC)
        .adding("ASAN_OPTIONS", "detect_leaks=0")
        .adding("LSAN_OPTIONS", "detect_leaks=0");
  }
}
