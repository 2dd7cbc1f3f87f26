package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/** Finds, by further runs, which line of a shrunk script is at fault, and when it is. */
final class Blame {
  private static final int MAX_FOLDS = 12;
  private static final int LONG_SCRIPT = 30;
  private static final Set<Stop> OF_ANY_OPCODE = Set.of(Stop.TOO_SHORT, Stop.ZERO);

  private final Lab lab;
  private final Known known;
  private final Trial trial;
  private final List<ScriptLine> script;
  private final List<Step> steps;

  Blame(Lab lab, Known known, Trial trial) {
    this.lab = lab;
    this.known = known;
    this.trial = trial;
    script = trial.script();
    steps = Step.trace(script);
  }

  Bug lay() {
    if (script.size() > LONG_SCRIPT) {
      return onSize();
    }
    // Shrinking has tidied every line that it could, so an untidy one matters.
    OptionalInt untidy =
        IntStream.range(0, steps.size())
            .filter(i -> script.get(i).isBlankOrComment() || !script.get(i).layout().isEmpty())
            .findFirst();
    if (untidy.isPresent()) {
      return onLayout(untidy.getAsInt());
    }
    int culprit = lastNeededLine();
    Step step = steps.get(culprit);
    if (!step.goesOn()) {
      return onError(culprit);
    }
    if (step.line().is(Opcode.PALL)
        && culprit > 0
        && script.get(culprit - 1).is(Opcode.PUSH)
        && pushIsAtFault(culprit)) {
      return onEffect(culprit - 1, false);
    }
    OptionalInt victim =
        IntStream.range(culprit + 1, steps.size())
            .filter(i -> !script.get(i).is(Opcode.PUSH))
            .findFirst();
    if (victim.isPresent()
        && !fails(
            concat(
                folded(culprit).subList(0, before(culprit).size() + 1), ScriptLine.all("pall")))) {
      return onDamage(culprit, victim.getAsInt());
    }
    return worksOnAQueuedStack(culprit)
        ? onPlainPushes(culprit)
        : onEffect(culprit, isBorrowedFromPop(culprit));
  }

  /** Plain pushes can stand in for all that comes before this line, but not for the line itself. */
  private int lastNeededLine() {
    int earliest = Math.max(0, steps.size() - MAX_FOLDS);
    return IntStream.iterate(steps.size() - 1, i -> i > earliest, i -> i - 1)
        .filter(i -> fails(folded(i)))
        .findFirst()
        .orElse(earliest);
  }

  /** If pint shows the same values rightly, pall is at fault. */
  private boolean pushIsAtFault(int pall) {
    List<ScriptLine> byPint = concat(script.subList(0, pall), ScriptLine.all("pint"));
    return known.isSetOffBy(byPint) ? !Literal.of(script.get(pall - 1)).isPlain() : fails(byPint);
  }

  private boolean worksOnAQueuedStack(int culprit) {
    Step step = steps.get(culprit);
    List<ScriptLine> queued = new ArrayList<>(ScriptLine.all("queue"));
    step.before().values().forEach(value -> queued.add(ScriptLine.of("push " + value)));
    queued.add(ScriptLine.of("stack"));
    queued.addAll(script.subList(culprit, script.size()));
    return step.depth() > 1
        && script.size() <= MAX_FOLDS
        && !step.queue()
        && !step.line().is(Opcode.PUSH)
        && !known.isSetOffBy(queued)
        && !fails(queued);
  }

  /** Arithmetic often ends by calling pop, and then goes wrong exactly as pop does. */
  private boolean isBorrowedFromPop(int culprit) {
    if (!script.get(culprit).isArithmetic()) {
      return false;
    }
    int top = steps.get(culprit).before().top();
    List<ScriptLine> twin = new ArrayList<>(before(culprit + 1));
    twin.add(twin.size() - (steps.get(culprit).queue() ? 1 : 0), ScriptLine.of("push " + top));
    twin.add(ScriptLine.of("pop"));
    return lab.run(concat(twin, script.subList(culprit + 1, script.size())))
        .endsLike(trial, text -> text.replaceAll("L[0-9]+", "L"));
  }

  /** No line of it can be blamed, since the same lines work in a shorter script. */
  private Bug onSize() {
    List<String> opcodes =
        script.stream()
            .filter(ScriptLine::goesBeyondBasics)
            .map(ScriptLine::word)
            .distinct()
            .toList();
    int deepest = steps.stream().mapToInt(Step::depth).max().orElse(0);
    String title =
        new Titles(trial, steps.size() - 1)
            .ofSize(
                2 * deepest > script.size()
                    ? "A stack of " + deepest + " values"
                    : "A script of " + script.size() + " lines");
    Bug bug =
        new Bug(
            "size",
            opcodes.size() == 1 ? opcodes.get(0) : "push",
            account(title, null, null, steps.size() - 1));
    bug.safeLines = script.size() / 2;
    return bug;
  }

  private Bug onLayout(int index) {
    ScriptLine line = script.get(index);
    Optional<ScriptLine.Layout> layout = line.layout().stream().findFirst();
    boolean comment =
        line.is(Opcode.COMMENT)
            && layout.filter(kind -> kind != ScriptLine.Layout.SPACES).isEmpty();
    String key = comment ? "comment" : layout.map(Keyword::keyword).orElse("blank-line");
    Predicate<Step> fires =
        comment || layout.isEmpty()
            ? step -> step.line().word().equals(line.word())
            : step -> step.line().layout().contains(layout.get());
    String rule = comment ? Opcode.COMMENT.rule() : Rules.ofLayout(layout);
    return new Bug(
            key,
            comment ? Opcode.COMMENT.word() : "",
            account(new Titles(trial, index).ofLayout(comment), rule, null, index))
        .on(new Bug.Trigger("", fires, false));
  }

  /** The same error, missed in the same way by several opcodes, is one mistake. */
  private Bug onError(int index) {
    Step step = steps.get(index);
    String word = step.stop() == Stop.UNKNOWN_WORD ? "" : step.line().word();
    boolean common = OF_ANY_OPCODE.contains(step.stop()) && step.line().effect().needs() == 2;
    String whose = common ? trial.symptom().keyword() + "-" + step.depth() : word;
    String key =
        step.queue()
            ? "queue-others"
            : (whose.isEmpty() ? "missed" : whose) + "-" + step.stop().keyword();
    Predicate<Step> fires =
        other ->
            other.stop() == step.stop()
                && (word.isEmpty() || other.line().word().equals(word))
                && (other.queue() || !step.queue());
    return new Bug(
            key,
            step.queue() ? "queue" : word,
            account(new Titles(trial, index).ofError(), Rules.ofOpcode(word), null, index))
        .on(new Bug.Trigger(word, fires, true));
  }

  private Bug onEffect(int index, boolean borrowed) {
    Step step = steps.get(index);
    int deepest = deepestFailing(index);
    Literal literal = Literal.of(step.line());
    boolean refusal = trial.symptom() == Trial.Symptom.REFUSAL;
    String detail =
        literal.key(refusal) + (deepest <= 1 ? "-short" : "") + (refusal ? "-refusal" : "");
    Predicate<Step> fires =
        like(step).and(other -> other.depth() <= deepest && literal.covers(other.line()));
    return inItsMode(
            step,
            borrowed ? "pop" : step.line().word(),
            borrowed ? "pop" : step.line().word() + detail,
            account(new Titles(trial, index).ofEffect(deepest), ruleOf(step), null, index))
        .on(new Bug.Trigger(step.line().word(), fires, borrowed));
  }

  private Bug onDamage(int index, int victim) {
    Step step = steps.get(index);
    ScriptLine later = script.get(victim);
    if (step.line().prints()
        && later.prints()
        && sortedOutput(trial.expected().stdout()).equals(sortedOutput(trial.outcome().stdout()))) {
      String title =
          later.word() + "'s output comes out before that of an earlier " + step.line().word();
      return new Bug("output-order", later.word(), account(title, null, Rules.BUFFERING, victim))
          .on(
              new Bug.Trigger(
                  later.word(),
                  other -> other.line().word().equals(later.word()) && other.afterOtherOutput(),
                  true));
    }
    if (step.line().is(Opcode.STACK) || step.line().is(Opcode.QUEUE)) {
      return new Bug(
              "mode",
              step.line().word(),
              account(
                  new Titles(trial, index).ofMode(),
                  Rules.ofOpcode(step.line().word()),
                  null,
                  index))
          .on(new Bug.Trigger(step.line().word(), like(step), false));
    }
    Bug.Account account =
        account(
            new Titles(trial, index).ofDamage(script.subList(victim, steps.size())),
            null,
            step.queue() && !step.line().is(Opcode.PUSH) ? null : Rules.LINKS,
            index);
    boolean borrowed = isBorrowedFromPop(index);
    String word = borrowed ? "pop" : step.line().word();
    // The arithmetic opcodes are nearly always copies of one another.
    String key = step.line().isArithmetic() && !borrowed ? "arithmetic-damage" : word;
    return inItsMode(step, word, key, account)
        .on(new Bug.Trigger(step.line().word(), like(step), true));
  }

  private Bug onPlainPushes(int victim) {
    Bug.Account account =
        account(
            new Titles(trial, victim - 1).ofDamage(script.subList(victim, steps.size())),
            null,
            Rules.LINKS,
            victim - 1);
    return new Bug("push", "push", account)
        .on(
            new Bug.Trigger(
                "push",
                step ->
                    step.line().is(Opcode.PUSH)
                        && step.goesOn()
                        && !step.queue()
                        && step.depth() > 0,
                false));
  }

  /** What goes wrong only in queue mode is that mode's fault, whichever opcodes it spoils. */
  private static Bug inItsMode(Step step, String word, String key, Bug.Account account) {
    return step.queue()
        ? new Bug(word.equals("push") ? "queue-push" : "queue-others", "queue", account)
        : new Bug(key, word, account);
  }

  private static Predicate<Step> like(Step step) {
    return other ->
        other.line().word().equals(step.line().word())
            && other.goesOn()
            && other.depth() >= step.depth()
            && (other.queue() || !step.queue());
  }

  private static @Nullable String ruleOf(Step step) {
    return Rules.ofOpcode(step.queue() ? "queue" : step.line().word());
  }

  /** Puts more values under the others, to tell a fault of short stacks from a general one. */
  private int deepestFailing(int index) {
    for (int extra = 1; extra <= 2; extra++) {
      if (!fails(concat(ScriptLine.all("push 8", "push 9").subList(0, extra), script))) {
        return steps.get(index).depth() + extra - 1;
      }
    }
    return Integer.MAX_VALUE;
  }

  private Bug.Account account(
      String title, @Nullable String rule, @Nullable String hint, int index) {
    return new Bug.Account(title, rule, hint, trial, index + 1);
  }

  private boolean fails(List<ScriptLine> experiment) {
    return lab.run(new Detour(experiment, known.all()).lines()).symptom() != Trial.Symptom.NONE;
  }

  private List<ScriptLine> before(int index) {
    return State.after(script.subList(0, index)).asScript();
  }

  private List<ScriptLine> folded(int index) {
    return concat(before(index), script.subList(index, script.size()));
  }

  private static List<ScriptLine> concat(List<ScriptLine> first, List<ScriptLine> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<String> sortedOutput(byte[] output) {
    return new String(output, ISO_8859_1).lines().sorted().toList();
  }
}
