package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.language.Step;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One fault of a program, as experiments have shown it. It grows as more of its forms are found.
 */
final class Bug {
  /** Two findings with the same key are one bug. */
  final String key;

  /** The opcode whose task answers for it; empty if the cases that it fails must tell. */
  final String opcode;

  final Account account;

  /** The lines that set it off. */
  final List<Trigger> triggers = new ArrayList<>();

  /** What it does to any run's results, if it is of that kind. */
  final List<Slip> slips = new ArrayList<>();

  /** What it does with memory, if it is of that kind. The first is where it lies. */
  final List<Misuse> misuses = new ArrayList<>();

  /** How long a script may be without setting it off. */
  int safeLines = Integer.MAX_VALUE;

  /** Whether it was found through a hidden case, so that nothing of it may be shown. */
  boolean secret;

  /**
   * What the student is told.
   *
   * @param title empty for a slip, whose words depend on how many messages it spoils
   * @param line the faulty one in the example, from 1; 0 if none is
   */
  record Account(
      String title, @Nullable String rule, @Nullable String hint, Trial example, int line) {}

  /**
   * A kind of line that a program gets wrong.
   *
   * @param word the opcode of those lines, if they have one
   * @param spares whether that opcode is right in itself, so that its task need not pay
   */
  record Trigger(String word, Predicate<Step> fires, boolean spares) {}

  Bug(String key, String opcode, Account account) {
    this.key = key;
    this.opcode = opcode;
    this.account = account;
  }

  Bug on(Trigger trigger) {
    triggers.add(trigger);
    return this;
  }

  boolean firesOn(Step step) {
    return triggers.stream().anyMatch(trigger -> trigger.fires().test(step));
  }

  boolean makes(Slip slip) {
    return slips.stream()
        .anyMatch(
            own -> own.kind() == slip.kind() && !Collections.disjoint(own.keys(), slip.keys()));
  }

  /** Whether it is a bug of the memory task. A plain crash is not, although the guard places it. */
  boolean isOfMemory() {
    return !misuses.isEmpty() && misuses.get(0).kind() != Misuse.Kind.CRASH;
  }

  boolean isMissingOpcode() {
    return key.startsWith(MissingOpcodes.KEY);
  }

  /** Returns its key in a form that suits a file's name. */
  String slug() {
    String words = String.join("-", Words.of(key));
    return words.substring(0, Math.min(words.length(), 40));
  }

  /** Whether its line does no harm itself, but leaves the list so that a later one fails. */
  boolean isDamage() {
    return Rules.LINKS.equals(account.hint());
  }
}
