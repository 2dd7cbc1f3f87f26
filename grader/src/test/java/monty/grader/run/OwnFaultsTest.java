package monty.grader.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.execution.Limits;
import monty.grader.execution.Workers;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Shard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault of ours keeps its cause, and costs no more than it must. */
class OwnFaultsTest implements RunListener {
  private static final Limits LIMITS = Limits.of(2, 256, 1024);

  private final RuntimeException planted = new IllegalStateException("planted");
  private final List<Throwable> causes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private RunPlan plan;

  @Override
  public void note(String message, Throwable cause) {
    if (cause != null) {
      causes.add(cause);
    }
  }

  @Override
  public void warnings(List<String> messages) {
    warnings.addAll(messages);
  }

  @BeforeEach
  void writeSuite(@TempDir Path suite) throws IOException {
    Files.writeString(suite.resolve("a.m"), "nop\n");
    RunOptions options = Fakes.options(suite, null, LIMITS, 1);
    plan = RunPlan.select(options.discover(Fakes.SILENT), options, Shard.WHOLE);
  }

  @Test
  void verboseCanShowWhereASubmissionsGradingFailed() {
    Facts facts = new Pipeline(plan, this, () -> {}).fault(planted);

    assertThat(facts.completion().reason()).contains("--verbose shows where");
    assertThat(causes).containsExactly(planted);
  }

  @Test
  void aFaultInFuzzingLeavesTheGrade() {
    PreparedSubmission submission =
        new PreparedSubmission(
            plan.assignment, Map.of(), null, null, Completion.GRADED, new Workers(1));

    Facts facts =
        DiagnosisStage.run(
            (testCase, limits, instrument) -> Optional.empty(),
            submission,
            new FactCollector(Set.of(), () -> {}, true),
            () -> {
              throw planted;
            },
            this);

    assertThat(facts.completion()).isEqualTo(Completion.GRADED);
    assertThat(causes).containsExactly(planted);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("--fuzz", "changes no mark", "planted");
  }
}
