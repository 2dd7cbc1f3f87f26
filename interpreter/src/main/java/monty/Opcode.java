package monty;

import java.util.Arrays;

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

  static final int LONGEST_WORD = 5;

  private static final String[] WORDS = {
    "push", "pall", "pint", "pop", "swap", "add", "nop", "sub", "div", "mul", "mod", "pchar",
    "pstr", "rotl", "rotr", "stack", "queue"
  };

  // A perfect hash: this multiplier gives every word a slot of its own.
  private static final long MULTIPLIER = 0x6F1D2EDA154ED513L;
  private static final int SLOT_BITS = 5;
  private static final long[] SLOT_WORDS = new long[1 << SLOT_BITS];
  private static final byte[] SLOT_OPCODES = new byte[1 << SLOT_BITS];

  static {
    // An empty slot must not match the empty word.
    Arrays.fill(SLOT_WORDS, -1);
    for (byte opcode = 0; opcode < UNKNOWN; opcode++) {
      long packed = 0;
      for (int i = 0; i < WORDS[opcode].length(); i++) {
        packed |= (long) WORDS[opcode].charAt(i) << (8 * i);
      }
      SLOT_WORDS[slot(packed)] = packed;
      SLOT_OPCODES[slot(packed)] = opcode;
    }
  }

  private Opcode() {}

  /** Looks up a word packed into a long, first letter lowest. */
  static byte of(long packedWord) {
    int slot = slot(packedWord);
    return SLOT_WORDS[slot] == packedWord ? SLOT_OPCODES[slot] : UNKNOWN;
  }

  static String word(byte opcode) {
    return WORDS[opcode];
  }

  private static int slot(long packedWord) {
    return (int) ((packedWord * MULTIPLIER) >>> (Long.SIZE - SLOT_BITS));
  }
}
