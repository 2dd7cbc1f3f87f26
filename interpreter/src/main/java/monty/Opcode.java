package monty;

/**
 * What a line asks for. These are plain numbers, not an enum, because the scanner stores and the
 * machine switches on one for every line.
 */
final class Opcode {
  static final byte PUSH = 0;
  static final byte PALL = 1;
  static final byte PINT = 2;
  static final byte POP = 3;
  static final byte SWAP = 4;
  static final byte ADD = 5;
  static final byte NOP = 6;
  static final byte SUB = 7;
  static final byte DIV = 8;
  static final byte MUL = 9;
  static final byte MOD = 10;
  static final byte PCHAR = 11;
  static final byte PSTR = 12;
  static final byte ROTL = 13;
  static final byte ROTR = 14;
  static final byte STACK = 15;
  static final byte QUEUE = 16;

  // A bad line is an error only once it is reached, so it is scanned like any other.
  static final byte UNKNOWN = 17;
  static final byte PUSH_WITHOUT_INTEGER = 18;

  static final int COUNT = PUSH_WITHOUT_INTEGER + 1;

  private static final String[] WORDS = {
    "push", "pall", "pint", "pop", "swap", "add", "nop", "sub", "div", "mul", "mod", "pchar",
    "pstr", "rotl", "rotr", "stack", "queue"
  };

  // A perfect hash of a word's first four bytes: this multiplier gives each opcode its own slot.
  private static final int MULTIPLIER = 0x619699CF;
  private static final int SLOT_BITS = 5;
  private static final long[] SLOT_WORDS = new long[1 << SLOT_BITS];
  private static final byte[] SLOT_OPCODES = new byte[1 << SLOT_BITS];

  static {
    // A line without a word does nothing.
    SLOT_OPCODES[slot(0)] = NOP;
    for (byte opcode = 0; opcode < UNKNOWN; opcode++) {
      long word = pack(WORDS[opcode]);
      SLOT_WORDS[slot(word)] = word;
      SLOT_OPCODES[slot(word)] = opcode;
    }
  }

  private Opcode() {}

  /** Looks up a word packed into a long, first letter lowest. */
  static byte of(long word) {
    return SLOT_WORDS[slot(word)] == word ? SLOT_OPCODES[slot(word)] : UNKNOWN;
  }

  static String word(byte opcode) {
    return WORDS[opcode];
  }

  private static long pack(String word) {
    long packed = 0;
    for (int i = 0; i < word.length(); i++) {
      packed |= (long) word.charAt(i) << (Byte.SIZE * i);
    }
    return packed;
  }

  private static int slot(long bytes) {
    return ((int) bytes * MULTIPLIER) >>> (Integer.SIZE - SLOT_BITS);
  }
}
