package monty;

import java.io.IOException;
import java.util.Arrays;

/**
 * A shortcut for the commonest opcodes in stack mode. Each is one formula with its own factors, so
 * a mix of them runs without the mispredicted jump that {@link Machine}'s switch costs. Every other
 * opcode, and every error, is left to the machine.
 */
final class LinearOpcodes {
  /**
   * With b the top and a the value under it, the new top is a sum of a, b and the argument.
   *
   * @param needs the least size at which the opcode cannot fail
   * @param sinks how far down b moves
   * @param prints 1 if b is printed
   */
  private record Rule(
      int needs, int growth, int timesA, int timesB, int timesArgument, int sinks, int prints) {}

  private static final Rule[] RULES = new Rule[Opcode.COUNT];

  static {
    Arrays.fill(RULES, new Rule(Integer.MAX_VALUE, 0, 0, 0, 0, 0, 0));
    // spotless:off
    //                            needs growth  a   b  argument sinks prints
    RULES[Opcode.PUSH] = new Rule(0,     1,     0,  0, 1,       0,    0);
    RULES[Opcode.PINT] = new Rule(1,     0,     0,  1, 0,       0,    1);
    RULES[Opcode.POP]  = new Rule(1,    -1,     1,  0, 0,       0,    0);
    RULES[Opcode.SWAP] = new Rule(2,     0,     1,  0, 0,       1,    0);
    RULES[Opcode.ADD]  = new Rule(2,    -1,     1,  1, 0,       0,    0);
    RULES[Opcode.SUB]  = new Rule(2,    -1,     1, -1, 0,       0,    0);
    RULES[Opcode.NOP]  = new Rule(0,     0,     0,  1, 0,       0,    0);
    // spotless:on
  }

  private final IntDeque values;
  private final Printer printer;
  private final int[] toPrint = new int[Batch.CAPACITY];

  LinearOpcodes(IntDeque values, Printer printer) {
    this.values = values;
    this.printer = printer;
  }

  /** Runs lines from this index on, and returns the index of the first that it has not run. */
  int run(Batch batch, int from) throws IOException {
    int printed = 0;
    int index = from;
    int b = values.get(0);
    for (; index < batch.size(); index++) {
      Rule rule = RULES[batch.opcode(index)];
      if (values.size() < rule.needs || values.isFull()) {
        break;
      }
      int a = values.get(1);
      values.set(rule.sinks, b);
      values.resizeAtTop(rule.growth);
      toPrint[printed] = b;
      printed += rule.prints;
      b = batch.argument(index) * rule.timesArgument + b * rule.timesB + a * rule.timesA;
    }
    values.set(0, b);
    for (int i = 0; i < printed; i++) {
      printer.printLine(toPrint[i]);
    }
    return index;
  }
}
