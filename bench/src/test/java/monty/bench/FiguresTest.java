package monty.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FiguresTest {
  /** One in each of the lines 1 to 3, which are a function each. */
  private static final List<Mutation> BUGS =
      Mutator.mutationsOf("a.c", "void a() { x(); }\nvoid b() { y(); }\nvoid c() { z(); }");

  private static final Mutant A = single("a", 0, Map.of("pop", 2.0), told("pop", "a.c:1", true));
  private static final Mutant B =
      single("b", 1, Map.of("add", 1.0), told("add", "a.c:3", true), told("leak", null, false));
  private static final Mutant C = single("c", 2, Map.of("add", 0.0));

  @Test
  void countsEachFigure() {
    Mutant pair = pair(Map.of("pop", 1.0, "swap", 0.5), told("pop", "a.c:1", true, "a"));
    assertThat(Figures.table(List.of(A, B, C, pair)))
        .map(row -> row.strip().replaceAll(" +", " "))
        .containsExactly(
            "one bug two bugs five bugs pasted",
            "Bugs that are exactly one problem 1/3 33% 1/2 50% - -",
            "several problems 1/3 33% 0/2 0% - -",
            "no problem 1/3 33% 1/2 50% - -",
            "Bugs placed in their function 1/3 33% 1/2 50% - -",
            "only elsewhere 1/3 33% 0/2 0% - -",
            "Examples that fail when replayed 3/3 100% 1/1 100% - -",
            "and pass on the original 2/3 67% 1/1 100% - -",
            "Programs whose score a bug raises 0/3 0% 1/1 100% - -",
            "Programs that pay in a stray task - 1/1 100% - -",
            "Runs, median and most 200, 300 900, 900 - -",
            "Seconds, median and most 2.0, 3.0 9.0, 9.0 - -");
  }

  @Test
  void payingForTheDearerBugAloneIsNoFault() {
    Mutant pair = pair(Map.of("pop", 1.9 + 0.1 - 1e-12, "add", 0.0, "swap", 1e-12));
    assertThat(pair.scoresMoreForABug()).isFalse();
    assertThat(pair.strayTasks()).isEmpty();
  }

  @Test
  void aProblemGoesToTheBugThatHasItAlone() {
    Mutant.Told add = told("add", null, true, "a", "b");
    Mutant.Told leak = told("leak", null, true, "a", "b");
    assertThat(pair(Map.of(), add, leak).problemsByBug())
        .isEqualTo(Map.of(BUGS.get(0), List.of(), BUGS.get(1), List.of(add, leak)));
  }

  @Test
  void aNewProblemGoesToABugThatFailsItsExample() {
    Mutant.Told either = told("new", null, true, "a", "b");
    Mutant.Told first = told("other", null, true, "a");
    Mutant.Told neither = told("pop", null, true);
    assertThat(pair(Map.of(), either, first, neither).problemsByBug())
        .isEqualTo(Map.of(BUGS.get(0), List.of(first), BUGS.get(1), List.of(either)));
  }

  private static Mutant single(
      String name, int bug, Map<String, Double> lost, Mutant.Told... problems) {
    return new Mutant(
        name, List.of(BUGS.get(bug)), List.of(), lost, List.of(problems), cost(bug + 1));
  }

  private static Mutant pair(Map<String, Double> lost, Mutant.Told... problems) {
    return new Mutant("a+b", BUGS.subList(0, 2), List.of(A, B), lost, List.of(problems), cost(9));
  }

  private static Mutant.Told told(String id, String at, boolean replays, String... shownBy) {
    return new Mutant.Told(id, id, Optional.ofNullable(at), true, replays, Set.of(shownBy));
  }

  private static Grader.Cost cost(int size) {
    return new Grader.Cost(100 * size, Duration.ofSeconds(size));
  }
}
