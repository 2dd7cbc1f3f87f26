package monty.grader.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Heap;
import monty.grader.result.Trace;

/** Watches the heap of one program, in a way that cannot change a case's verdict. */
public final class HeapCheck {
  private final HeapTools tools;
  private final BinaryKind kind;

  /** Runs requests in order. */
  public interface Runner {
    List<Outcome> run(List<Request> requests);
  }

  HeapCheck(HeapTools tools, BinaryKind kind) {
    this.tools = tools;
    this.kind = kind;
  }

  public HeapCheck off() {
    return new HeapCheck(HeapTools.NONE, kind);
  }

  public boolean canFailAllocations() {
    return kind == BinaryKind.GLIBC && !tools.files().isEmpty();
  }

  public List<Observation> observe(List<Request> requests, Runner runner) {
    boolean byValgrind = tools.mode() == HeapMode.VALGRIND;
    if (kind != BinaryKind.GLIBC || (!byValgrind && tools.files().isEmpty())) {
      String obstacle =
          Objects.requireNonNullElse(kind.obstacle, "the audit needs Linux with the GNU C library");
      String reason = tools.mode() == HeapMode.OFF ? null : obstacle;
      return runner.run(requests.stream().map(this::plain).toList()).stream()
          .map(outcome -> new Observation(outcome, null, reason))
          .toList();
    }
    List<Outcome> outcomes =
        runner.run(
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
        outcome = runner.run(List.of(requests.get(i))).get(0);
      }
      seen.add(
          new Observation(
              outcome, heap.orElse(null), heap.isPresent() ? null : whyNoReport(outcome)));
    }
    return seen;
  }

  /** Returns what valgrind finds in a run; nothing if valgrind is not at hand. */
  public List<Trace> trace(String caseId, Request request, Runner runner) {
    if (kind != BinaryKind.GLIBC || tools.valgrind().isEmpty()) {
      return List.of();
    }
    Outcome outcome = runner.run(List.of(Valgrind.running(request, tools.valgrind()))).get(0);
    return Valgrind.read(outcome).traces(caseId);
  }

  /**
   * A sanitizer reads the program's map, and its leak check traces the program, which is refused.
   */
  private Request plain(Request request) {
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
