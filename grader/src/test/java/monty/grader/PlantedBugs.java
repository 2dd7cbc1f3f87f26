package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.check.AuditedRun;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.Program;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.execution.LocalSandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.report.json.Json;
import monty.grader.run.Fakes;
import monty.grader.run.RunEnvironment;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;

/**
 * Grades what the tests' C programs do on the whole shipped suite, without a process for each run.
 */
final class PlantedBugs {
  private static final Suite SUITE = Fakes.suite(Workspace.SUITE, each -> true);
  private static final RunEnvironment ENVIRONMENT =
      RunEnvironment.of(LocalSandbox.confined(List.of()), HeapMode.OFF, Map.of(), 1);

  /** The tests' programs are not C89, so the ladder's earlier rungs would only fail. */
  private static final BuildRules LENIENT =
      new BuildRules(
          "monty",
          BuildRules.DEFAULT.ladder().stream().filter(rung -> rung.words().contains("-w")).toList(),
          List.of());

  private PlantedBugs() {}

  /** With {@code placed}, the program is also built as a student's is, and that build is traced. */
  static JsonNode grade(
      Path folder, Path driver, String source, List<String> flags, boolean placed, double seconds) {
    try (PersistentProgram program =
            new PersistentProgram(new Workspace(folder), driver, source, flags);
        SupervisorPool pool = new SupervisorPool(ENVIRONMENT.sandbox())) {
      BuildTools tools = ENVIRONMENT.tools(pool);
      Sources sources =
          placed
              ? new Sources(
                  Builder.build(Map.of("monty.c", source.getBytes(UTF_8)), LENIENT, tools), tools)
              : null;
      Optional<ProgramUnderTest> traced =
          Optional.ofNullable(sources)
              .map(built -> ENVIRONMENT.install(built.built().program(), List.of(), pool));
      return Json.MAPPER.valueToTree(
          Fakes.grade(
              SUITE, new Experimented(program, traced), sources, Limits.of(seconds, 256, 1024), 1));
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private record Experimented(PersistentProgram plain, Optional<ProgramUnderTest> traced)
      implements Program, ProgramUnderTest {
    @Override
    public List<AuditedRun> run(List<Case> cases, Limits limits) {
      return plain.run(cases, limits);
    }

    @Override
    public Optional<InstrumentedRun> runOne(Case testCase, Limits limits, Instrument instrument) {
      return instrument.equals(Instrument.NONE)
          ? Optional.of(InstrumentedRun.of(testCase, plain.run(testCase, limits)))
          : traced.flatMap(program -> program.runOne(testCase, limits, instrument));
    }

    @Override
    public List<Block> blocks() {
      return traced.map(ProgramUnderTest::blocks).orElse(List.of());
    }
  }
}
