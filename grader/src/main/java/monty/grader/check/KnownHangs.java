package monty.grader.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.CaseResult;
import monty.grader.suite.Case;

/**
 * The hangs of one program that have had the full time, so that others like them need not.
 *
 * <p>A script is <i>like</i> a hang if it has all the hang's traits: its words, their layout,
 * numbers as long, and the same ending. Such a script is still run, for a short time, and counts as
 * a hang only if it is stopped in the same way. That time grows with the program's slowest run, so
 * a slow program, or one on a slow machine, soon gets the full time for everything.
 */
public final class KnownHangs {
  private static final int BRIEF_DIVISOR = 256;

  /** The supervisor first looks at a program after 10 ms, so less would save nothing. */
  private static final int LEAST_MILLIS = 8;

  private static final int SLOWEST_FACTOR = 4;
  private static final int WAIT_DIVISOR = 120;
  private static final int BYTES_OF_A_BRIEF_RUN = 2048;
  private static final int FLOOD_BYTES = 1024;

  private final List<Hang> hangs = new CopyOnWriteArrayList<>();

  /** Most programs never hang, so these are parsed only when their words are asked for. */
  private final Queue<Case> ended = new ConcurrentLinkedQueue<>();

  private final Set<String> quickWords = new HashSet<>();

  private int slowestMillis;

  /** {@code ofOpcodes} says that it takes no more than its words to hang. */
  private record Hang(Ending ending, Traits traits, boolean ofOpcodes) {}

  /** A blank line and an unknown word both count as the empty word. */
  private record Traits(Set<String> words, Set<String> repeated, Set<String> others) {
    static Traits of(Case testCase) {
      Traits traits = new Traits(new HashSet<>(), new HashSet<>(), new HashSet<>());
      traits.others.add(testCase.runsItsScript() ? "script" : testCase.arguments().toString());
      Step.allOf(ScriptLine.split(testCase.script())).forEach(traits::add);
      return traits;
    }

    private void add(Step step) {
      ScriptLine line = step.line();
      String word = line.opcode().isPresent() ? line.word() : "";
      if (!words.add(word)) {
        repeated.add(word);
      }
      others.add(step.stop().keyword());
      line.layout().forEach(layout -> others.add(layout.keyword()));
      String sign = line.argument().startsWith("-") ? "-" : "+";
      for (int length = 1; line.pushesANumber() && length <= line.argument().length(); length++) {
        others.add(sign + length);
      }
    }
  }

  /** Takes the result of a case, which shows what the program can do in time. */
  public void note(Case testCase, CaseResult result) {
    if (testCase.isSmall() && result.endedInTime()) {
      ended.add(testCase);
      allowFor(result.timeMs());
    }
  }

  /** Takes the time that a small script has needed to end. */
  public synchronized void allowFor(int millis) {
    slowestMillis = Math.max(slowestMillis, millis);
  }

  /**
   * Takes a case that has hung for the full time. If it is typical of some opcodes, any script with
   * them is like it.
   */
  public void add(Case testCase, Ending ending, List<String> typicalOf) {
    Traits traits = Traits.of(testCase);
    // A word that takes a second is too slow only if it comes again and again.
    if (traits.repeated.stream().allMatch(this::isQuick)) {
      boolean ofOpcodes = !Collections.disjoint(traits.words, typicalOf);
      if (ofOpcodes) {
        traits.words.retainAll(typicalOf);
      }
      hangs.add(new Hang(ending, traits, ofOpcodes));
    }
  }

  public boolean isEmpty() {
    return hangs.isEmpty();
  }

  /** Returns a part of the time, but several times what any small script has needed. */
  public synchronized Limits part(Limits full, int divisor) {
    int least = Math.max(LEAST_MILLIS, SLOWEST_FACTOR * slowestMillis);
    return atMost(full, Math.max(least, 1 + full.cpuMillis() / divisor));
  }

  /** Returns the time after which a script that is like a hang counts as one. */
  public Limits brief(Limits full, Case testCase) {
    return brief(full, testCase, 0);
  }

  /** The same, for a kind of run that may need this long for a script of the least size. */
  public Limits brief(Limits full, Case testCase, int millis) {
    long each = Math.max(part(full, BRIEF_DIVISOR).cpuMillis(), SLOWEST_FACTOR * millis);
    return atMost(full, each * sizeOf(testCase));
  }

  /** Says how many times the time of the least script it deserves. */
  public static int sizeOf(Case testCase) {
    return 1 + testCase.script().length / BYTES_OF_A_BRIEF_RUN;
  }

  /** A busy disk makes any program wait, so waiting is cut no shorter than it need be. */
  private static Limits atMost(Limits full, long millis) {
    int waiting = (int) Math.max(millis, full.waitMillis() / WAIT_DIVISOR);
    return millis >= full.cpuMillis() ? full : full.withTime((int) millis, waiting);
  }

  public boolean isLikeOne(Case testCase) {
    return !alike(testCase).isEmpty();
  }

  /**
   * Whether a run that had only the {@link #brief} time counts as a hang. One that has printed much
   * may be on its way to the limit of output.
   */
  public boolean explain(Case testCase, Outcome stopped) {
    return stopped.timedOut()
        && stopped.stdout().length + stopped.stderr().length < FLOOD_BYTES
        && alike(testCase).stream().anyMatch(hang -> hang.ending == stopped.ending());
  }

  /** Returns the cases that are neither like a known hang nor like one before them in the list. */
  public List<Case> unlikeAny(List<Case> cases) {
    List<Case> chosen = new ArrayList<>();
    List<Traits> earlier = new ArrayList<>();
    for (Case each : cases) {
      Traits own = Traits.of(each);
      if (!isLikeOne(each) && earlier.stream().noneMatch(other -> isLike(own, other))) {
        chosen.add(each);
        earlier.add(own);
      }
    }
    return chosen;
  }

  private List<Hang> alike(Case testCase) {
    if (hangs.isEmpty()) {
      return List.of();
    }
    Traits own = Traits.of(testCase);
    return hangs.stream()
        .filter(
            hang ->
                hang.ofOpcodes
                    ? own.words.containsAll(hang.traits.words)
                    : isLike(own, hang.traits))
        .toList();
  }

  private boolean isLike(Traits script, Traits hang) {
    return script.words.containsAll(hang.words)
        && script.others.containsAll(hang.others)
        && script.words.stream().allMatch(word -> hang.words.contains(word) || isQuick(word));
  }

  /** Whether a script with this word has ended in time. Any other word may be a slow one. */
  private synchronized boolean isQuick(String word) {
    while (!ended.isEmpty()) {
      quickWords.addAll(Traits.of(ended.remove()).words);
    }
    return quickWords.contains(word);
  }
}
