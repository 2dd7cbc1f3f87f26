package monty.grader.check.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/**
 * Chooses the few cases whose results decide how the rest are run. A choice depends on the cases
 * alone, so it is the same in every shard and at any number of jobs.
 */
final class CaseSamples {
  private static final int HANG_CANARIES = 4;

  /** A behaviour has one more pass confirmed for this many of its cases. */
  private static final int CONFIRMATION_DIVISOR = 12;

  /** A larger sample of one behaviour would tell no more, however many cases it is drawn from. */
  private static final int MAX_CONFIRMED = 32;

  /** Up to this size, a longer script is likelier to meet a bug and takes no more time. */
  private static final int QUICK_BYTES = 4096;

  private CaseSamples() {}

  /** Spreads them from the first case to the last. A small suite is not worth cutting short. */
  static List<Case> hangCanaries(List<Case> cases) {
    List<Case> candidates = printing(cases).toList();
    return IntStream.range(0, candidates.size() > 2 * HANG_CANARIES ? HANG_CANARIES : 0)
        .mapToObj(i -> candidates.get(i * (candidates.size() - 1) / (HANG_CANARIES - 1)))
        .toList();
  }

  /** Returns a typical case of each task. */
  static List<Case> taskCanaries(List<Case> cases) {
    return groups(
            printing(cases).sorted(Comparator.comparing(each -> each.script().length)), Case::task)
        .map(CaseSamples::typicalOf)
        .toList();
  }

  /** Takes the one of median size, or the next smaller that repeats no opcode but push. */
  private static Case typicalOf(List<Case> smallestFirst) {
    for (int i = smallestFirst.size() / 2; i >= 0; i--) {
      List<String> words =
          ScriptLine.split(smallestFirst.get(i).script()).stream()
              .filter(line -> !line.is(Opcode.PUSH))
              .map(ScriptLine::word)
              .toList();
      if (Set.copyOf(words).size() == words.size()) {
        return smallestFirst.get(i);
      }
    }
    return smallestFirst.get(smallestFirst.size() / 2);
  }

  /** Returns at least one required case of every behaviour. */
  static List<Case> toConfirm(List<Case> cases) {
    Comparator<Case> richestFirst =
        Comparator.comparing(each -> Math.abs(QUICK_BYTES - each.script().length));
    return groups(cases.stream().filter(Case::required), each -> each.task() + each.behaviours())
        .flatMap(
            group ->
                group.stream()
                    .sorted(richestFirst)
                    .limit(Math.min(MAX_CONFIRMED, 1 + group.size() / CONFIRMATION_DIVISOR)))
        .toList();
  }

  private static Stream<Case> printing(List<Case> cases) {
    return cases.stream()
        .filter(Case::required)
        .filter(each -> each.expected() == null || each.expected().stdout().length > 0);
  }

  private static Stream<List<Case>> groups(Stream<Case> cases, Function<Case, String> key) {
    return cases
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .values()
        .stream();
  }
}
