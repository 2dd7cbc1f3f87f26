package monty;

import java.io.IOException;
import java.io.InputStream;

/** A batch of scanned lines. With {@link Feed}, it is all that the machine knows of the scanner. */
final class Lines {
  // A bad line is an error only once it is reached, so it is handed on in place of an opcode.
  static final byte UNKNOWN_WORD = 0;
  static final byte PUSH_WITHOUT_INTEGER = 1;

  final byte[] opcodes;

  /** A push's value, or the place of an unknown word. */
  final int[] arguments;

  int count;

  /** Hands out a script's lines in order. A blank line or a comment comes as a nop. */
  interface Feed {
    /** Returns more of them, which are good until the next call; none at the end. */
    Lines next() throws IOException;

    /** Returns the unknown word at this place. A stream, since it may be of any length. */
    InputStream unknownWord(int place);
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
