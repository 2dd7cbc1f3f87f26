package monty.grader.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Behaviour;
import monty.grader.result.Behaviour.Shared;
import monty.grader.result.CaseResult;
import monty.grader.result.Completion;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.DiagnosisFacts.Explanation;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Facts;
import monty.grader.result.Heap;
import monty.grader.result.Impact;
import monty.grader.result.Impact.Kind;
import monty.grader.result.Problem;
import monty.grader.result.Student;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two opcodes' tasks, a task for what they share, and memory. Each behaviour has four cases. */
class ChargerTest {
  private static final List<Task> TASKS =
      List.of(
          task(
              "pop",
              8,
              List.of("pop"),
              behaviour("main", 5),
              behaviour("error", 2),
              behaviour("corner", 1)),
          task(
              "add",
              16,
              List.of("add"),
              behaviour("main", 5),
              behaviour("error", 2),
              behaviour("corner", 1)),
          task(
              "shared",
              6,
              List.of(),
              behaviour("main", 1),
              new Behaviour("streams", 1, List.of("s"), List.of(Shared.STREAMS), null)),
          new Task("memory", "memory", "memory", 20, true, false, List.of(), null, null, 4));

  private final Map<String, Explanation> explanations = new HashMap<>();
  private final Map<String, Proof> proofs =
      new HashMap<>(Map.of("pop", Proof.EFFECT, "add", Proof.EFFECT));
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Impact> impacts = new HashMap<>();
  private boolean excuses = true;

  private static Task task(String id, int points, List<String> opcodes, Behaviour... behaviours) {
    return new Task(id, id, "cases", points, true, false, opcodes, null, List.of(behaviours), null);
  }

  private static Behaviour behaviour(String name, int weight) {
    return new Behaviour(
        name, weight, name.equals("main") ? List.of() : List.of(name), List.of(), null);
  }

  private void bug(Kind kind, Set<String> opcodes, Optional<Shared> shared) {
    bug("bug", new Impact(kind, opcodes, shared, false));
  }

  private void bug(String id, Impact impact) {
    problems.add(Problem.of(id, "A bug", "", null, List.of()));
    impacts.put(id, impact);
  }

  private void fails(boolean testsItsTask, String... cases) {
    Stream.of(cases)
        .forEach(id -> explanations.put(id, new Explanation(List.of("bug"), testsItsTask)));
  }

  /** Returns the points lost, by task. */
  private Map<String, Double> lost() {
    List<CaseResult> cases = new ArrayList<>();
    Map<String, String> behaviourOf = new HashMap<>();
    for (Task task : TASKS) {
      for (Behaviour behaviour : task.behavioursOrNone()) {
        for (int i = 1; i <= 4; i++) {
          String id = task.id() + "/" + behaviour.name() + i;
          behaviourOf.put(id, behaviour.name());
          Verdict verdict = explanations.containsKey(id) ? Verdict.WRONG : Verdict.PASS;
          cases.add(
              new CaseResult(
                  CaseResult.Label.of(id, task.id(), CaseResult.Expects.OUTPUT),
                  verdict,
                  0,
                  new CaseResult.Audit(new Heap(0, 0, 0, null), null),
                  null,
                  CaseResult.Blame.against(List.of(behaviour.name()))));
        }
      }
    }
    Facts facts = Facts.ofCases(Completion.GRADED, null, cases);
    Rubric rubric =
        new Rubric(TASKS, behaviourOf, List.of("pop", "add", "shared", "memory"), true, excuses);
    Facts charged =
        Charger.charge(
            facts,
            new DiagnosisFacts(problems, Map.of(), impacts, explanations, proofs, Map.of()),
            rubric);
    return Scorer.score(Student.named("ada"), charged, TASKS).tasks().stream()
        .filter(task -> !task.full())
        .collect(
            Collectors.toMap(
                TaskResult::id, task -> task.points().possible() - task.points().earned()));
  }

  @Test
  void aBugPaysForOneBehaviourAndItsOtherCasesAreExcused() {
    bug(Kind.WRONG_RESULT, Set.of("pop"), Optional.empty());
    fails(true, "pop/error1", "pop/corner1", "add/main1");
    assertThat(lost()).isEqualTo(Map.of("pop", 2.0));
  }

  @Test
  void withoutExcusesEveryFailedCaseCounts() {
    excuses = false;
    bug(Kind.WRONG_RESULT, Set.of("pop"), Optional.empty());
    fails(true, "pop/error1", "pop/corner1", "add/main1");
    assertThat(lost()).isEqualTo(Map.of("pop", 3.0, "add", 10.0));
  }

  @Test
  void aRunThatLeavesTheOpcodeOutExcusesOnlyIfAnotherShowsItWorking() {
    bug(Kind.WRONG_RESULT, Set.of("pop"), Optional.empty());
    fails(false, "pop/error1", "add/corner1");
    assertThat(lost()).isEqualTo(Map.of("pop", 2.0));
    proofs.put("add", Proof.ERRORS_ONLY);
    assertThat(lost()).isEqualTo(Map.of("pop", 2.0, "add", 2.0));
  }

  @Test
  void aTaskWithoutProofEarnsNothingThoughAllItsCasesPass() {
    proofs.put("pop", Proof.NONE);
    assertThat(lost()).isEqualTo(Map.of("pop", 8.0));
  }

  @Test
  void aSlipThatSpreadsCostsItsDearestPartOrWhatIsShared() {
    bug(Kind.SLIP, Set.of("pop"), Optional.of(Shared.STREAMS));
    fails(true, "pop/error1");
    assertThat(lost()).isEqualTo(Map.of("shared", 3.0));
    problems.clear();
    bug(Kind.SLIP, Set.of("pop", "add"), Optional.of(Shared.STREAMS));
    fails(true, "add/error1");
    assertThat(lost()).isEqualTo(Map.of("add", 4.0));
  }

  @Test
  void aBugDoesNotBecomeFreeBySpreadingToWhatAnotherPaysFor() {
    bug("other", new Impact(Kind.SLIP, Set.of("add"), Optional.empty(), false));
    explanations.put("add/error1", new Explanation(List.of("other"), true));
    bug(Kind.SLIP, Set.of("pop", "add"), Optional.empty());
    fails(true, "pop/error1", "add/error2");
    assertThat(lost()).isEqualTo(Map.of("pop", 2.0, "add", 4.0));
  }

  @Test
  void damagePaysForTheMainBehaviourThatItBreaksInAnotherTask() {
    bug(Kind.DAMAGE, Set.of("pop"), Optional.empty());
    fails(true, "pop/corner1", "add/main1");
    assertThat(lost()).isEqualTo(Map.of("pop", 1.0));
    fails(true, "add/main2");
    assertThat(lost()).isEqualTo(Map.of("add", 10.0));
  }

  @Test
  void anOpcodeThatFailsMostOfItsCasesLosesItsMainBehaviour() {
    bug(Kind.WRONG_RESULT, Set.of("pop"), Optional.empty());
    fails(
        true, "pop/error1", "pop/error2", "pop/error3", "pop/corner1", "pop/corner2", "pop/main1");
    assertThat(lost()).isEqualTo(Map.of("pop", 2.0));
    fails(true, "pop/corner3");
    assertThat(lost()).isEqualTo(Map.of("pop", 5.0));
  }

  @Test
  void aMemoryBugThatKeepsItsOpcodeFromWorkingPaysForThat() {
    bug(Kind.MEMORY, Set.of("add"), Optional.empty());
    fails(true, "add/main1");
    assertThat(lost()).isEqualTo(Map.of("memory", 5.0));
    fails(true, "add/main2");
    assertThat(lost()).isEqualTo(Map.of("add", 10.0));
  }

  @Test
  void aCrashOnEveryExitCostsAsMuchAsALeak() {
    bug(Kind.CRASH_ON_EXIT, Set.of("pop"), Optional.of(Shared.STREAMS));
    fails(true, "pop/error1", "shared/streams1");
    assertThat(lost()).isEqualTo(Map.of("memory", 5.0));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aBugThatFailsOneMoreCaseNeverCostsLess(long seed) {
    Random random = new Random(seed);
    bug(Kind.WRONG_RESULT, Set.of("pop", "add"), Optional.empty());
    double before = 0;
    for (int i = 0; i < 20; i++) {
      String behaviour = List.of("main", "error", "corner").get(random.nextInt(3));
      fails(
          seed % 2 == 0,
          (random.nextBoolean() ? "pop/" : "add/") + behaviour + (1 + random.nextInt(4)));
      double cost = lost().values().stream().mapToDouble(points -> points).sum();
      assertThat(cost).isPositive().isGreaterThanOrEqualTo(before);
      before = cost;
    }
  }
}
