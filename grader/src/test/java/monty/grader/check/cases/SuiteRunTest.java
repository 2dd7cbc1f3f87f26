package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.check.Assignment;
import monty.grader.check.AuditedRun;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.Program;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Workers;
import monty.grader.result.CaseResult;
import monty.grader.result.Completion;
import monty.grader.result.Shard;
import monty.grader.result.Task;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.suite.Suite;
import org.junit.jupiter.api.Test;

/** The programs here only pretend to run: a script says what happens. */
class SuiteRunTest {
  private static final Limits LIMITS = Limits.of(2, 256, 1024);
  private static final byte[] OUTPUT = "x\n".getBytes(UTF_8);
  private static final byte[] NOTHING = {};

  private final List<Case> cases = new ArrayList<>();

  private void add(String task, String script, int copies) {
    for (int i = 0; i < copies; i++) {
      cases.add(
          new Case(
              task + "/" + (10 + cases.size()),
              Case.Location.NONE,
              task,
              List.of(),
              script.getBytes(UTF_8),
              List.of("a.m"),
              Map.of(),
              new Expected(OUTPUT, NOTHING, 0),
              Set.of()));
    }
  }

  private static List<AuditedRun> pretend(List<Case> batch, Limits limits) {
    return batch.stream()
        .map(
            each ->
                switch (new String(each.script(), UTF_8)) {
                  case "spin" ->
                      Outcome.of(Ending.CPU_LIMIT, 0, limits.cpuMillis(), NOTHING, NOTHING);
                  case "crash" -> Outcome.of(Ending.SIGNALED, 11, 0, NOTHING, NOTHING);
                  default -> Outcome.of(Ending.EXITED, 0, 0, OUTPUT, NOTHING);
                })
        .map(AuditedRun::of)
        .toList();
  }

  private List<CaseResult> grade(Program program) {
    List<Task> tasks =
        cases.stream()
            .map(Case::task)
            .distinct()
            .map(id -> Task.plain(id, id, "cases", 1))
            .toList();
    Assignment assignment =
        new Assignment(
            new Suite(null, null, tasks, cases, "", List.of()),
            null,
            tasks,
            LIMITS,
            1,
            Shard.WHOLE);
    FactCollector facts = new FactCollector(Set.of(), () -> {}, true);
    new SuiteRun(
            program,
            new PreparedSubmission(
                assignment, Map.of(), null, program, Completion.GRADED, new Workers(4)),
            facts)
        .run();
    return facts.cases();
  }

  private long fullTimeouts() {
    return grade(SuiteRunTest::pretend).stream()
        .filter(each -> each.timeMs() == LIMITS.cpuMillis())
        .count();
  }

  @Test
  void aProgramThatAlwaysHangsIsCutShort() {
    add("t", "spin", 12);
    assertThat(fullTimeouts()).isEqualTo(4);
  }

  @Test
  void aProgramThatEverWorksGetsTheFullTimeForEveryCase() {
    add("t", "spin", 1);
    add("t", "works", 1);
    add("t", "spin", 10);
    assertThat(fullTimeouts()).isEqualTo(11);
  }

  @Test
  void theSampleToConfirmCoversEveryTaskAndStopsGrowing() {
    add("one", "works", 1);
    add("some", "works", 24);
    add("many", "works", 5000);
    assertThat(CaseSamples.toConfirm(cases).stream().collect(groupingBy(Case::task, counting())))
        .isEqualTo(Map.of("one", 1L, "some", 3L, "many", 32L));
  }

  @Test
  void onlyTheTaskWhoseCanaryCannotFinishRunsPlainFirst() {
    add("broken", "crash", 3);
    add("sound", "works", 3);
    Set<String> plainFirst = ConcurrentHashMap.newKeySet();
    grade(
        new Program() {
          @Override
          public List<AuditedRun> run(List<Case> batch, Limits limits) {
            return pretend(batch, limits);
          }

          @Override
          public Program plainFirst() {
            return (batch, limits) -> {
              batch.forEach(each -> plainFirst.add(each.id()));
              return pretend(batch, limits);
            };
          }
        });
    assertThat(plainFirst).containsExactlyInAnyOrder("broken/10", "broken/12");
  }
}
