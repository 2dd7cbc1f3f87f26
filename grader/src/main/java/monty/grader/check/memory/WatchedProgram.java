package monty.grader.check.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Observation;
import monty.grader.check.Program;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Heap;
import monty.grader.result.Trace;
import monty.grader.suite.Case;

/** Watches the heap of one program, in a way that cannot change a case's verdict. */
public final class WatchedProgram implements Program {
  private final ExternalProgram program;
  private final HeapTools tools;
  private final BinaryKind kind;

  public WatchedProgram(ExternalProgram program, byte[] binary, HeapTools tools) {
    this.program = program;
    this.tools = tools;
    kind = BinaryKind.of(binary);
    tools.files().forEach(program.pool()::install);
  }

  public ExternalProgram plain() {
    return program;
  }

  @Override
  public int lanes() {
    return program.lanes();
  }

  public boolean canFailAllocations() {
    return kind == BinaryKind.GLIBC && !tools.files().isEmpty();
  }

  @Override
  public List<Observation> run(List<Case> cases, Limits limits) {
    List<Request> requests = cases.stream().map(each -> program.request(each, limits)).toList();
    boolean byValgrind = tools.mode() == HeapMode.VALGRIND;
    if (kind != BinaryKind.GLIBC || (!byValgrind && tools.files().isEmpty())) {
      String obstacle =
          Objects.requireNonNullElse(kind.obstacle, "the audit needs Linux with the GNU C library");
      String reason = tools.mode() == HeapMode.OFF ? null : obstacle;
      return program.runAll(requests.stream().map(this::unwatched).toList()).stream()
          .map(outcome -> new Observation(outcome, null, reason))
          .toList();
    }
    List<Outcome> outcomes =
        program.runAll(
            requests.stream()
                .map(
                    request ->
                        byValgrind
                            ? Valgrind.running(request, tools.valgrind())
                            : HeapAudit.auditing(request))
                .toList());
    List<Observation> seen = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      Optional<Heap> heap = byValgrind ? Valgrind.read(outcome).heap() : HeapAudit.read(outcome);
      boolean ended = outcome.ending() == Ending.EXITED || outcome.ending() == Ending.SIGNALED;
      // With no report, the watching itself may have upset the program, so a plain run decides.
      if (heap.isEmpty() && (ended || byValgrind)) {
        outcome = program.runAll(List.of(requests.get(i))).get(0);
      }
      seen.add(
          new Observation(
              outcome, heap.orElse(null), heap.isPresent() ? null : whyNoReport(outcome)));
    }
    return seen;
  }

  /** Returns what valgrind finds in a run; nothing if valgrind is not at hand. */
  List<Trace> trace(Case testCase, Limits limits) {
    Request request = program.request(testCase, limits);
    if (kind != BinaryKind.GLIBC || tools.valgrind().isEmpty()) {
      return List.of();
    }
    Outcome outcome = program.runAll(List.of(Valgrind.running(request, tools.valgrind()))).get(0);
    return Valgrind.read(outcome).traces(testCase.id());
  }

  /**
   * A sanitizer reads the program's map, and its leak check traces the program, which is refused.
   */
  private Request unwatched(Request request) {
    return kind == BinaryKind.SANITIZED
        ? request.with(Request.Allowance.OWN_PROC).with("ASAN_OPTIONS", "detect_leaks=0")
        : request;
  }

  private static String whyNoReport(Outcome outcome) {
    return switch (outcome.ending()) {
      case EXITED -> "it ended without running exit handlers, as _exit does";
      case SIGNALED -> "it crashed";
      default -> "it hit a limit";
    };
  }
}
