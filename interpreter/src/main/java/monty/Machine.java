package monty;

import java.io.IOException;

/** The rules of the opcodes. */
final class Machine {
  private static final int LAST_ASCII = 127;

  private final IntDeque values = new IntDeque();
  private final Printer printer;
  private final Scanner scanner;
  private final LinearOpcodes shortcut;
  private boolean queueMode;
  private long line;

  Machine(Scanner scanner, Printer printer) {
    this.scanner = scanner;
    this.printer = printer;
    shortcut = new LinearOpcodes(values, printer);
  }

  void run() throws IOException, ScriptError {
    Batch batch = new Batch();
    for (long firstLine = 1; scanner.refill(batch); firstLine += batch.size()) {
      run(batch, firstLine);
    }
  }

  private void run(Batch batch, long firstLine) throws IOException, ScriptError {
    for (int i = takeShortcut(batch, 0); i < batch.size(); i = takeShortcut(batch, i + 1)) {
      line = firstLine + i;
      execute(batch.opcode(i), batch.argument(i));
    }
  }

  private int takeShortcut(Batch batch, int index) throws IOException {
    return queueMode ? index : shortcut.run(batch, index);
  }

  private void execute(byte opcode, int argument) throws IOException, ScriptError {
    switch (opcode) {
      case Opcode.PUSH -> push(argument);
      case Opcode.PALL -> printAll();
      case Opcode.PINT -> printer.printLine(top("can't pint, stack empty"));
      case Opcode.POP -> pop();
      case Opcode.SWAP -> swap();
      case Opcode.ADD -> replaceBoth(second(opcode) + values.get(0));
      case Opcode.SUB -> replaceBoth(second(opcode) - values.get(0));
      case Opcode.MUL -> replaceBoth(second(opcode) * values.get(0));
      case Opcode.DIV -> replaceBoth(second(opcode) / divisor());
      case Opcode.MOD -> replaceBoth(second(opcode) % divisor());
      case Opcode.NOP -> {}
      case Opcode.PCHAR -> printCharacter();
      case Opcode.PSTR -> printString();
      case Opcode.ROTL -> values.moveTopToBottom();
      case Opcode.ROTR -> values.moveBottomToTop();
      case Opcode.STACK -> queueMode = false;
      case Opcode.QUEUE -> queueMode = true;
      case Opcode.PUSH_WITHOUT_INTEGER -> throw error("usage: push integer");
      default -> throw ScriptError.atLine(line, "unknown instruction ", scanner.unknownWord());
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
    int second = second(Opcode.SWAP);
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

  private int second(byte opcode) throws ScriptError {
    if (values.size() < 2) {
      throw error("can't " + Opcode.word(opcode) + ", stack too short");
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
