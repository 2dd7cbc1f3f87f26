package monty.grader.check.memory;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Observation;
import monty.grader.check.Program;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Heap;
import monty.grader.result.Trace;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import org.jspecify.annotations.Nullable;

/** A program whose heap is watched, in a way that cannot change a case's verdict. */
public final class WatchedProgram implements Program {
  /**
   * This many passes are confirmed by a plain run, to see whether being watched helps the program.
   */
  private static final int SPOT_CHECKS = 6;

  private final ExternalProgram program;
  private final HeapTools tools;
  private final BinaryKind kind;
  private final Optional<Guard> guard;
  private final AtomicInteger spotChecks = new AtomicInteger();
  private volatile boolean flattered;

  public WatchedProgram(ExternalProgram program, byte[] binary, HeapTools tools) {
    this.tools = tools;
    kind = BinaryKind.of(binary);
    this.program =
        kind == BinaryKind.SANITIZED ? program.always(WatchedProgram::forSanitizer) : program;
    tools.files().forEach(program.pool()::install);
    guard =
        kind == BinaryKind.GLIBC && tools.files().containsKey(Guard.LIBRARY)
            ? Optional.of(new Guard(program, tools.addr2line()))
            : Optional.empty();
  }

  public ExternalProgram plain() {
    return program;
  }

  /** Returns it if this program can run under it. For one thread at a time. */
  public Optional<Guard> guard() {
    return guard;
  }

  @Override
  public int lanes() {
    return program.lanes();
  }

  public boolean canFailAllocations() {
    return kind == BinaryKind.GLIBC && tools.files().containsKey(HeapAudit.LIBRARY);
  }

  @Override
  public List<Observation> run(List<Case> cases, Limits limits) {
    boolean byValgrind = tools.mode() == HeapMode.VALGRIND;
    if (kind != BinaryKind.GLIBC || !(byValgrind || canFailAllocations())) {
      String reason =
          tools.mode() == HeapMode.OFF
              ? null
              : Objects.requireNonNullElse(
                  kind.obstacle, "the audit needs Linux with the GNU C library");
      return program.run(cases, limits).stream()
          .map(seen -> new Observation(seen.outcome(), null, reason))
          .toList();
    }
    // Where every verdict needs a plain run, that goes first, so that nothing has disturbed it.
    boolean plainFirst = byValgrind || flattered || program.pool().leavesTraces();
    List<Observation> plain = program.run(plainFirst ? cases : List.of(), limits);
    List<Outcome> watched =
        program.runAll(
            cases.stream()
                .map(each -> program.request(each, limits))
                .map(
                    request ->
                        byValgrind
                            ? Valgrind.running(request, tools.valgrind())
                            : HeapAudit.auditing(request))
                .toList());
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> judge(cases.get(i), watched.get(i), plainFirst ? plain.get(i) : null, limits))
        .toList();
  }

  /**
   * Only a pass under the audit, which leaves the heap's layout alone, stands without a plain run.
   */
  private Observation judge(
      Case testCase, Outcome watched, @Nullable Observation known, Limits limits) {
    Expected expected = Verdicts.expected(testCase, limits);
    Optional<Heap> heap =
        tools.mode() == HeapMode.VALGRIND ? Valgrind.read(watched).heap() : HeapAudit.read(watched);
    boolean passed = Verdicts.verdict(watched, expected) == Verdict.PASS;
    boolean spotCheck =
        passed && expected.stdout().length > 0 && spotChecks.getAndIncrement() < SPOT_CHECKS;
    if (passed && heap.isPresent() && known == null && !flattered && !spotCheck) {
      return new Observation(watched, heap.get(), null);
    }
    Outcome plain =
        (known == null ? program.run(List.of(testCase), limits).get(0) : known).outcome();
    boolean agrees = passed == (Verdicts.verdict(plain, expected) == Verdict.PASS);
    if (passed && !agrees) {
      flattered = true;
    }
    return heap.isPresent() && agrees
        ? new Observation(plain, heap.get(), null)
        : new Observation(
            plain, null, agrees ? whyNoReport(plain) : "it behaves differently when it is watched");
  }

  /** Returns what valgrind finds in a run; nothing unless valgrind was asked for. */
  public List<Trace> trace(Case testCase, Limits limits) {
    if (tools.valgrind().isEmpty()) {
      return List.of();
    }
    return Valgrind.read(
            program
                .runAll(
                    List.of(Valgrind.running(program.request(testCase, limits), tools.valgrind())))
                .get(0))
        .traces(testCase.id());
  }

  /**
   * A sanitizer reads the program's map, and its leak check traces the program, which is refused.
   */
  private static Request forSanitizer(Request request) {
    return request
        .with(Request.Allowance.OWN_PROC)
        .with("ASAN_OPTIONS", "detect_leaks=0")
        .with("LSAN_OPTIONS", "detect_leaks=0");
  }

  private static String whyNoReport(Outcome outcome) {
    return switch (outcome.ending()) {
      case EXITED -> "it ended without running exit handlers, as _exit does";
      case SIGNALED -> "it crashed";
      default -> "it hit a limit";
    };
  }
}
