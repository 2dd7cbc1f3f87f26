package monty;

import java.io.IOException;

/** Scanned lines: what each asks for, and a push's value or the place of an unknown word. */
final class Lines {
  final byte[] opcodes;
  final int[] arguments;
  int count;

  /** Hands out a script's lines in order. */
  interface Feed {
    /** Returns more of them, which are good until the next call; none at the end. */
    Lines next() throws IOException;
  }

  Lines(int capacity) {
    opcodes = new byte[capacity];
    arguments = new int[capacity];
  }

  void append(Lines more) {
    System.arraycopy(more.opcodes, 0, opcodes, count, more.count);
    System.arraycopy(more.arguments, 0, arguments, count, more.count);
    count += more.count;
  }
}
