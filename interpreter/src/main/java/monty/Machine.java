package monty;

import java.io.IOException;

/** The rules of the opcodes, one for each. Depth 0 is the top of the stack. */
final class Machine {
  private static final int LAST_ASCII = 127;

  private final IntDeque values = new IntDeque();
  private final Printer printer;
  private final Lines.Feed script;
  private boolean queueMode;
  private long line;

  Machine(Lines.Feed script, Printer printer) {
    this.script = script;
    this.printer = printer;
  }

  void run() throws IOException, ScriptError {
    for (Lines lines = script.next(); lines.count > 0; lines = script.next()) {
      runBatch(lines);
    }
  }

  private void runBatch(Lines lines) throws IOException, ScriptError {
    for (int i = 0; i < lines.count; i++) {
      line++;
      execute(lines.opcodes[i], lines.arguments[i]);
    }
  }

  private void execute(byte opcode, int argument) throws IOException, ScriptError {
    switch (opcode) {
      case Opcode.PUSH -> push(argument);
      case Opcode.PALL -> printAll();
      case Opcode.PINT -> printer.printLine(top("can't pint, stack empty"));
      case Opcode.POP -> pop();
      case Opcode.SWAP -> swap();
      case Opcode.ADD -> replaceBoth(second("add") + values.get(0));
      case Opcode.SUB -> replaceBoth(second("sub") - values.get(0));
      case Opcode.MUL -> replaceBoth(second("mul") * values.get(0));
      case Opcode.DIV -> replaceBoth(second("div") / divisor());
      case Opcode.MOD -> replaceBoth(second("mod") % divisor());
      case Opcode.NOP -> {}
      case Opcode.PCHAR -> printCharacter();
      case Opcode.PSTR -> printString();
      case Opcode.ROTL -> values.moveTopToBottom();
      case Opcode.ROTR -> values.moveBottomToTop();
      case Opcode.STACK -> queueMode = false;
      case Opcode.QUEUE -> queueMode = true;
      case Lines.PUSH_WITHOUT_INTEGER -> throw error("usage: push integer");
      case Lines.UNKNOWN_WORD ->
          throw ScriptError.atLine(line, "unknown instruction ", script.unknownWord(argument));
      default -> throw new AssertionError("Machine has no rule for opcode " + opcode);
    }
  }

  private void push(int value) {
    if (queueMode) {
      values.addBottom(value);
    } else {
      values.addTop(value);
    }
  }

  private void pop() throws ScriptError {
    top("can't pop an empty stack");
    values.dropTop();
  }

  private void swap() throws ScriptError {
    int second = second("swap");
    values.set(1, values.get(0));
    values.set(0, second);
  }

  private void replaceBoth(int result) {
    values.dropTop();
    values.set(0, result);
  }

  private void printAll() throws IOException {
    for (int depth = 0; depth < values.size(); depth++) {
      printer.printLine(values.get(depth));
    }
  }

  private void printCharacter() throws IOException, ScriptError {
    int value = top("can't pchar, stack empty");
    if (value < 0 || value > LAST_ASCII) {
      throw error("can't pchar, value out of range");
    }
    printer.printByte(value);
    printer.printByte('\n');
  }

  private void printString() throws IOException {
    for (int depth = 0; depth < values.size(); depth++) {
      int value = values.get(depth);
      if (value < 1 || value > LAST_ASCII) {
        break;
      }
      printer.printByte(value);
    }
    printer.printByte('\n');
  }

  private int top(String messageIfEmpty) throws ScriptError {
    if (values.size() == 0) {
      throw error(messageIfEmpty);
    }
    return values.get(0);
  }

  private int second(String opcode) throws ScriptError {
    if (values.size() < 2) {
      throw error("can't " + opcode + ", stack too short");
    }
    return values.get(1);
  }

  private int divisor() throws ScriptError {
    if (values.get(0) == 0) {
      throw error("division by zero");
    }
    return values.get(0);
  }

  private ScriptError error(String message) {
    return ScriptError.atLine(line, message);
  }
}
