package monty;

import java.io.IOException;

/** Runs the lines. It holds the errors, and the rules of the opcodes that are no {@link Move}. */
final class Machine {
  private static final int LAST_ASCII = 127;

  private final IntDeque values = new IntDeque();
  private final int[] toPrint = new int[Source.STRETCH];
  private final Printer printer;
  private final Scanner scanner;
  private Move[] moves = Move.IN_STACK_MODE;
  private long firstLine = 1;

  Machine(Scanner scanner, Printer printer) {
    this.scanner = scanner;
    this.printer = printer;
  }

  void run(Lines.Feed feed) throws IOException, ScriptError {
    for (Lines lines = feed.next(); lines.count > 0; lines = feed.next()) {
      for (int from = 0; from < lines.count; from += Source.STRETCH) {
        run(lines, from, Math.min(lines.count, from + Source.STRETCH));
      }
      firstLine += lines.count;
    }
  }

  private void run(Lines lines, int from, int to) throws IOException, ScriptError {
    values.reserve(to - from);
    for (int line = move(lines, from, to); line < to; line = move(lines, line + 1, to)) {
      execute(lines, line);
    }
  }

  /** Runs lines as long as they are moves that can be made, and returns the first that is not. */
  private int move(Lines lines, int from, int to) throws IOException {
    int printed = 0;
    int line = from;
    for (; line < to; line++) {
      Move move = moves[lines.opcodes[line]];
      int size = values.size();
      if (size < move.needs()) {
        break;
      }
      values.set(Move.OVER, lines.arguments[line]);
      int b = values.get(0);
      int moved = values.get(Move.depth(move.from(), size));
      values.set(move.swaps(), b);
      values.set(
          Move.depth(move.to(), size), moved * (1 + (b - 1 & -move.timesB())) + b * move.plusB());
      values.resize(move.drops(), move.growth());
      toPrint[printed] = b;
      printed += move.prints();
    }
    for (int i = 0; i < printed; i++) {
      printer.printLine(toPrint[i]);
    }
    return line;
  }

  private void execute(Lines lines, int line) throws IOException, ScriptError {
    byte opcode = lines.opcodes[line];
    switch (opcode) {
      case Opcode.PALL -> printAll();
      case Opcode.PCHAR -> printCharacter(line);
      case Opcode.PSTR -> printString();
      case Opcode.DIV, Opcode.MOD -> divide(opcode, line);
      case Opcode.STACK -> moves = Move.IN_STACK_MODE;
      case Opcode.QUEUE -> moves = Move.IN_QUEUE_MODE;
      case Opcode.PUSH_WITHOUT_INTEGER -> throw error(line, "usage: push integer");
      case Opcode.UNKNOWN ->
          throw ScriptError.atLine(
              firstLine + line, "unknown instruction ", scanner.unknownWord(lines.arguments[line]));
      default -> throw tooFewValues(opcode, line);
    }
  }

  private void divide(byte opcode, int line) throws ScriptError {
    if (values.size() < 2) {
      throw tooFewValues(opcode, line);
    }
    int a = values.get(1);
    int b = values.get(0);
    if (b == 0) {
      throw error(line, "division by zero");
    }
    values.set(1, opcode == Opcode.DIV ? a / b : a % b);
    values.resize(1, -1);
  }

  private void printAll() throws IOException {
    for (int depth = 0; depth < values.size(); depth++) {
      printer.printLine(values.get(depth));
    }
  }

  private void printCharacter(int line) throws IOException, ScriptError {
    if (values.size() == 0) {
      throw tooFewValues(Opcode.PCHAR, line);
    }
    int value = values.get(0);
    if (value < 0 || value > LAST_ASCII) {
      throw error(line, "can't pchar, value out of range");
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

  private ScriptError tooFewValues(byte opcode, int line) {
    String lack =
        switch (opcode) {
          case Opcode.POP -> " an empty stack";
          case Opcode.PINT, Opcode.PCHAR -> ", stack empty";
          default -> ", stack too short";
        };
    return error(line, "can't " + Opcode.word(opcode) + lack);
  }

  private ScriptError error(int line, String message) {
    return ScriptError.atLine(firstLine + line, message);
  }
}
