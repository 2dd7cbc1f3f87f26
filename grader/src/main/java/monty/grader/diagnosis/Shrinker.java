package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a failing script as short as it can, then its lines and numbers as simple as it can. */
final class Shrinker {
  private static final int MAX_TRIES = 3000;
  private static final int BATCH = 8;
  private static final int LINES_FOR_PAIRS = 24;
  private static final Pattern PUSH = Pattern.compile("( *push +)(-?[0-9]+)( .*|)");

  private final Function<List<List<String>>, Optional<List<String>>> firstFailing;
  private final Set<List<String>> tried = new HashSet<>();

  /** {@code firstFailing} runs some scripts, and returns the first that the program gets wrong. */
  Shrinker(Function<List<List<String>>, Optional<List<String>>> firstFailing) {
    this.firstFailing = firstFailing;
  }

  List<String> shrink(List<String> failing) {
    List<String> best = failing;
    while (true) {
      List<String> script = best;
      Optional<List<String>> better =
          search(withoutRuns(script))
              .or(() -> search(folded(script)))
              .or(() -> search(withoutPairs(script)))
              .or(() -> search(simplified(script)));
      if (better.isEmpty()) {
        return best;
      }
      best = better.get();
    }
  }

  Optional<List<String>> search(List<List<String>> candidates) {
    for (int start = 0; start < candidates.size() && tried.size() < MAX_TRIES; start += BATCH) {
      List<List<String>> batch =
          candidates.subList(start, Math.min(candidates.size(), start + BATCH)).stream()
              .filter(
                  script ->
                      !script.isEmpty()
                          && !tried.contains(script)
                          && StackModel.staysWithinRules(script))
              .toList();
      Optional<List<String>> failing = firstFailing.apply(batch);
      if (failing.isPresent()) {
        tried.add(failing.get());
        return failing;
      }
      tried.addAll(batch);
    }
    return Optional.empty();
  }

  private static List<List<String>> withoutRuns(List<String> script) {
    List<List<String>> candidates = new ArrayList<>();
    for (int length = script.size() / 2; length > 0; length /= 2) {
      for (int end = script.size(); end >= length; end -= length) {
        candidates.add(replacing(script, end - length, end, List.of()));
      }
    }
    return candidates;
  }

  /** A push and the line that uses it can only go together. */
  private static List<List<String>> withoutPairs(List<String> script) {
    List<List<String>> candidates = new ArrayList<>();
    for (int second = 1; second < script.size() && script.size() <= LINES_FOR_PAIRS; second++) {
      List<String> shorter = replacing(script, second, second + 1, List.of());
      for (int first = 0; first < second; first++) {
        candidates.add(replacing(shorter, first, first + 1, List.of()));
      }
    }
    return candidates;
  }

  /** Replaces the start of the script with pushes of the values that it leaves. */
  private static List<List<String>> folded(List<String> script) {
    List<List<String>> candidates = new ArrayList<>();
    StackModel model = new StackModel();
    for (int end = 1;
        end < script.size() && model.step(script.get(end - 1)) == StackModel.Effect.CONTINUES;
        end++) {
      if (model.asScript().size() < end) {
        candidates.add(0, replacing(script, 0, end, model.asScript()));
      }
    }
    return candidates;
  }

  private static List<List<String>> simplified(List<String> script) {
    List<List<String>> candidates = new ArrayList<>();
    for (int i = 0; i < script.size(); i++) {
      for (String simpler : simpler(script.get(i))) {
        if (!simpler.equals(script.get(i))) {
          candidates.add(replacing(script, i, i + 1, List.of(simpler)));
        }
      }
    }
    return candidates;
  }

  private static List<String> simpler(String line) {
    List<String> words = List.of(line.strip().split(" +"));
    int kept = Math.min(words.size(), words.get(0).equals("push") ? 2 : 1);
    List<String> lines =
        new ArrayList<>(List.of(String.join(" ", words.subList(0, kept)), String.join(" ", words)));
    switch (line) {
      case "pint", "pchar", "pstr" -> lines.add("pall");
      case "add" -> lines.add("pop");
      case "sub", "mul", "div", "mod" -> lines.addAll(List.of("pop", "add"));
      default -> {}
    }
    Matcher push = PUSH.matcher(line);
    if (push.matches()) {
      simpler(Long.parseLong(push.group(2)))
          .forEach(number -> lines.add(push.group(1) + number + push.group(3)));
    }
    return lines;
  }

  /** Counting numbers are simplest. Zero and negatives stay only where they matter. */
  private static List<Long> simpler(long number) {
    List<Long> numbers = new ArrayList<>();
    for (long small = 1; small <= 4 && (small < number || number <= 0); small++) {
      numbers.add(small);
    }
    numbers.add(number);
    for (long step = number / 2; step != 0; step /= 2) {
      numbers.add(number - step);
    }
    return numbers;
  }

  private static List<String> replacing(List<String> script, int from, int to, List<String> lines) {
    List<String> changed = new ArrayList<>(script.subList(0, from));
    changed.addAll(lines);
    changed.addAll(script.subList(to, script.size()));
    return changed;
  }
}
