package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/**
 * Runs some of the cases again under the guard: each that does something which no smaller one has.
 * A fixed order makes a shard's choice include all that a whole run would choose among its cases.
 */
public final class MemoryCheck implements Check {
  public static final Kind KIND =
      new Kind(
          new TaskKind(
              "memory", TaskKind.Material.NONE, TaskKind.Needs.PROGRAM, List.of("bugs-to-zero")),
          Kind.Scope::watchesHeap,
          assignment -> new MemoryCheck());

  private static final int MAX_CASES = 300;
  private static final int MAX_DEPTH = 3;
  private static final Pattern SHRINKS = Pattern.compile("pop|add|sub|mul|div|mod");

  /** The same for every submission, so worked out once. */
  private final Map<String, Set<String>> shapes = new ConcurrentHashMap<>();

  @Override
  public void examine(Work work, Notes notes) {
    if (work.program() instanceof WatchedProgram program && program.guard().isPresent()) {
      Limits limits = work.assignment().limits();
      Map<String, Set<String>> seen = new HashMap<>();
      List<Case> chosen = new ArrayList<>();
      for (Case each :
          work.assignment().cases().stream()
              .sorted(
                  Comparator.comparing(Case::hidden).thenComparing(each -> each.script().length))
              .toList()) {
        CaseResult result = notes.resultOf(each);
        boolean ended =
            result.passed()
                || result.verdict() == Verdict.WRONG
                || result.verdict() == Verdict.CRASH;
        boolean unwritten =
            result.failure() != null
                && result.failure().cause().kind() == Cause.Kind.MISSING_OPCODE;
        // A case that went otherwise than the others took another way through the program.
        if (result.required()
            && ended
            && !unwritten
            && chosen.size() < MAX_CASES
            && seen.computeIfAbsent(result.verdict() + " " + result.leaks(), way -> new HashSet<>())
                .addAll(shapes.computeIfAbsent(each.id(), id -> shapeOf(each, limits)))) {
          chosen.add(each);
        }
      }
      program
          .guard()
          .get()
          .inspect(
              chosen, chosen.stream().map(each -> program.plain().request(each, limits)).toList())
          .forEach(notes::add);
    }
  }

  /** Lists each opcode with its depth and mode, what follows what, and all that is unusual. */
  private static Set<String> shapeOf(Case testCase, Limits limits) {
    Set<String> shape =
        new HashSet<>(Features.of(testCase.script(), Verdicts.expected(testCase, limits).stderr()));
    shape.add(Integer.toString(testCase.arguments().size()));
    String ending =
        shape.stream().filter(feature -> feature.startsWith(Features.ERROR)).findFirst().orElse("");
    int depth = 0;
    boolean queue = false;
    String previous = "";
    for (String line :
        new String(testCase.script(), ISO_8859_1)
            .lines()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList()) {
      String word = line.split(" ", 2)[0];
      if (Features.isOpcode(word)) {
        shape.add(word + Math.min(depth, MAX_DEPTH) + queue);
        shape.add(previous + " " + word);
        depth += word.equals("push") ? 1 : depth > 0 && SHRINKS.matcher(word).matches() ? -1 : 0;
        queue = word.equals("queue") || (queue && !word.equals("stack"));
        previous = word;
      }
    }
    shape.add(previous + ending + Math.min(depth, 2));
    return shape;
  }
}
