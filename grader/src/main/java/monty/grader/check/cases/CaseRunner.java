package monty.grader.check.cases;

import java.util.List;
import java.util.function.BiConsumer;
import monty.grader.check.AuditedRun;
import monty.grader.check.Program;
import monty.grader.execution.Limits;
import monty.grader.execution.Workers;
import monty.grader.suite.Case;

/** Runs cases through one program, in parallel batches. */
public record CaseRunner(Program program, Workers workers) {
  private static final int MAX_BATCH = 32;
  private static final int MAX_BATCH_OUTPUT_BYTES = 32 << 20;

  /** Gives each run to {@code done} as it ends, from any thread. */
  public void run(List<Case> cases, Limits limits, BiConsumer<Case, AuditedRun> done) {
    int fitting = Math.min(MAX_BATCH, MAX_BATCH_OUTPUT_BYTES / limits.outputBytes());
    int size = Math.max(1, Math.min(fitting, cases.size() / (4 * workers.count())));
    workers.forEach(
        (cases.size() + size - 1) / size,
        number -> {
          List<Case> batch =
              cases.subList(number * size, Math.min(cases.size(), (number + 1) * size));
          List<AuditedRun> runs = program.run(batch, limits);
          for (int i = 0; i < batch.size(); i++) {
            done.accept(batch.get(i), runs.get(i));
          }
        });
  }
}
