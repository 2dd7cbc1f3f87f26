package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * Makes a failing script simpler, one change at a time, and keeps each change after which it still
 * fails. Simpler means, in this order:
 *
 * <ol>
 *   <li>fewer lines, as when pushes replace the lines that built a stack;
 *   <li>a line with no spare spaces or words, and a newline at its end;
 *   <li>{@code pall} for any printing or idle line, {@code pop} or {@code add} for any arithmetic,
 *       {@code foo} for any unknown word, and {@code abc} for any bad argument;
 *   <li>1, 2 or 3 for any number, or else one that is nearer to zero.
 * </ol>
 *
 * <p>The result is the plainest to read, and need not be the shortest. No script is tried twice,
 * and a budget of tries ends the search.
 */
final class Shrinker {
  private static final int MAX_TRIES = 250;

  /** A bug that needs a large script is no plainer for a few lines less. */
  private static final int MAX_LARGE_TRIES = 40;

  private static final int LARGE_BYTES = 400;
  private static final int LINES_FOR_PAIRS = 12;
  private static final int PLACES_IN_A_LONG_SCRIPT = 3;
  private static final int LONG_SCRIPT = 40;
  private static final Pattern PUSH = Pattern.compile("( *push +)(-?[0-9]{1,18})( .*|)");
  private static final Pattern REPEATED = Pattern.compile("( ?.)\\1{7,}+");

  /** The grossest come first, since a check that lets them through lets much else through. */
  private static final List<String> BAD_PUSHES = List.of("push abc", "push 1a", "push 1-2");

  private final Predicate<List<ScriptLine>> fails;
  private final Set<List<ScriptLine>> tried = new HashSet<>();
  private int largeTries;

  private Shrinker(Predicate<List<ScriptLine>> fails) {
    this.fails = fails;
  }

  /** Returns a script that still {@code fails}, and is within the required rules. */
  static List<ScriptLine> shrink(List<ScriptLine> failing, Predicate<List<ScriptLine>> fails) {
    Shrinker shrinker = new Shrinker(fails);
    List<ScriptLine> best = shrinker.firstFailing(starts(failing)).orElse(failing);
    for (var next = shrinker.step(best); next.isPresent(); next = shrinker.step(best)) {
      best = next.get();
    }
    List<ScriptLine> counted = distinct(best);
    return Step.staysWithinRules(counted) && fails.test(counted) ? counted : best;
  }

  private Optional<List<ScriptLine>> step(List<ScriptLine> script) {
    return firstFailing(folded(script))
        .or(() -> firstFailing(withoutStretches(script)))
        .or(() -> firstFailing(withoutPairs(script)))
        .or(() -> firstFailing(simplified(script)));
  }

  private Optional<List<ScriptLine>> firstFailing(List<Supplier<List<ScriptLine>>> candidates) {
    for (int i = 0; i < candidates.size() && tried.size() < MAX_TRIES; i++) {
      List<ScriptLine> script = candidates.get(i).get();
      boolean large = isLarge(script);
      if (!script.isEmpty()
          && !(large && largeTries == MAX_LARGE_TRIES)
          && Step.staysWithinRules(script)
          && tried.add(script)) {
        largeTries += large ? 1 : 0;
        if (fails.test(script)) {
          return Optional.of(script);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isLarge(List<ScriptLine> script) {
    return script.stream().mapToInt(line -> line.text().length() + 1).sum() > LARGE_BYTES;
  }

  /** Values that all differ show best where each has gone. */
  private static List<ScriptLine> distinct(List<ScriptLine> script) {
    List<ScriptLine> counted = new ArrayList<>();
    int next = 1;
    for (ScriptLine line : script) {
      counted.add(
          line.ended() && line.text().matches("push [123]") && next <= 4
              ? ScriptLine.of("push " + next++)
              : line);
    }
    return counted;
  }

  /** Most bugs show early in a long script. */
  private static List<Supplier<List<ScriptLine>>> starts(List<ScriptLine> script) {
    List<Supplier<List<ScriptLine>>> candidates = new ArrayList<>();
    for (int length = 16; length < script.size(); length *= 2) {
      candidates.add(replacing(script, length, script.size(), ScriptLine.all("pall")));
    }
    return candidates;
  }

  private static List<Supplier<List<ScriptLine>>> withoutStretches(List<ScriptLine> script) {
    List<Supplier<List<ScriptLine>>> candidates = new ArrayList<>();
    for (int length = script.size() / 2; length > 0; length /= 2) {
      int places = script.size() > LONG_SCRIPT ? PLACES_IN_A_LONG_SCRIPT : script.size();
      for (int end = script.size(); end >= length && places-- > 0; end -= length) {
        candidates.add(replacing(script, end - length, end, List.of()));
      }
    }
    return candidates;
  }

  /** A push and the line that uses it can only go together. */
  private static List<Supplier<List<ScriptLine>>> withoutPairs(List<ScriptLine> script) {
    List<Supplier<List<ScriptLine>>> candidates = new ArrayList<>();
    for (int second = 1; second < script.size() && script.size() <= LINES_FOR_PAIRS; second++) {
      List<ScriptLine> shorter = replacing(script, second, second + 1, List.of()).get();
      for (int first = 0; first < second && !script.get(second).is(Opcode.PUSH); first++) {
        candidates.add(replacing(shorter, first, first + 1, List.of()));
      }
    }
    return candidates;
  }

  /** Replaces the start of the script with pushes of the values that it leaves. */
  private static List<Supplier<List<ScriptLine>>> folded(List<ScriptLine> script) {
    List<Supplier<List<ScriptLine>>> candidates = new ArrayList<>();
    List<Step> steps = Step.allOf(script);
    for (int kept = 1; kept < steps.size(); kept += 1 + kept / 2) {
      int cut = steps.size() - kept;
      List<ScriptLine> pushes = steps.get(cut).before().asScript();
      if (pushes.size() < cut) {
        candidates.add(replacing(script, 0, cut, pushes));
      }
    }
    return candidates;
  }

  private static List<Supplier<List<ScriptLine>>> simplified(List<ScriptLine> script) {
    List<Supplier<List<ScriptLine>>> candidates = new ArrayList<>();
    for (int i = Math.max(0, script.size() - LINES_FOR_PAIRS); i < script.size(); i++) {
      for (ScriptLine simpler : simpler(script.get(i))) {
        if (!simpler.equals(script.get(i))) {
          candidates.add(replacing(script, i, i + 1, List.of(simpler)));
          // Lines that must be alike can only change together.
          ScriptLine old = script.get(i);
          candidates.add(
              () -> script.stream().map(line -> line.equals(old) ? simpler : line).toList());
        }
      }
    }
    // An error that is missed may only be the sign of a wrong stack, which pall shows better.
    if (script.size() > 1 && !script.get(script.size() - 1).is(Opcode.PALL)) {
      candidates.add(replacing(script, script.size() - 1, script.size(), ScriptLine.all("pall")));
    }
    return candidates;
  }

  private static List<ScriptLine> simpler(ScriptLine line) {
    String text = line.text();
    List<String> texts =
        new ArrayList<>(List.of(line.tidy().text(), text.strip().replaceAll(" +", " ")));
    texts.add(text.replaceFirst("(?<=\\S) +\\S+ *$", ""));
    texts.addAll(simplerWords(line));
    Matcher same = REPEATED.matcher(text);
    int unit = same.find() ? same.group(1).length() : 0;
    for (int cut = unit == 0 ? 0 : same.group().length() / unit / 2; cut > 0; cut /= 2) {
      texts.add(text.substring(0, same.start()) + text.substring(same.start() + cut * unit));
    }
    Matcher push = PUSH.matcher(text);
    if (push.matches()) {
      simpler(push.group(2)).forEach(number -> texts.add(push.group(1) + number + push.group(3)));
    }
    return Stream.concat(Stream.of(ScriptLine.of(text)), texts.stream().map(line::withText))
        .toList();
  }

  /**
   * A bare opcode may be replaced by a plainer one of its kind, and an unknown word by a short one.
   */
  private static List<String> simplerWords(ScriptLine line) {
    if (line.stop() == Stop.BAD_ARGUMENT) {
      return BAD_PUSHES.stream().takeWhile(text -> !text.equals(line.text())).toList();
    }
    if (line.stop() == Stop.UNKNOWN_WORD) {
      return List.of("foo");
    }
    if (!line.text().equals(line.word())) {
      return List.of();
    }
    return line.prints() || (line.ended() && line.isBlankOrComment())
        ? List.of("pall")
        : line.isArithmetic() ? List.of("pop", "add") : List.of();
  }

  /** Counting numbers are simplest. Zero and negatives stay only where they matter. */
  private static List<Long> simpler(String literal) {
    long number = Long.parseLong(literal);
    List<Long> numbers = new ArrayList<>();
    for (long small = 1; small <= 3 && (small < number || number <= 0); small++) {
      numbers.add(small);
    }
    if (literal.startsWith("-")) {
      numbers.add(-1L);
    }
    numbers.add(number);
    // A limit on a number's length also refuses a short one with a minus or leading zeros.
    if (literal.matches("[-0].{1,8}")) {
      numbers.add(Long.parseLong("1" + "0".repeat(literal.length() - 1)));
    }
    for (long step = number / 2; step != 0; step /= 2) {
      numbers.add(number - step);
    }
    return numbers;
  }

  private static Supplier<List<ScriptLine>> replacing(
      List<ScriptLine> script, int from, int to, List<ScriptLine> lines) {
    return () -> Scripts.replaced(script, from, to, lines);
  }
}
