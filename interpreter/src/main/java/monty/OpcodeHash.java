package monty;

import java.util.Collection;
import java.util.Map;

/**
 * Finds a word's opcode by a perfect hash: one in which each word has a slot of its own. A word
 * comes packed into a long, first letter lowest, as {@link Scanner} reads it.
 *
 * <p>The slot is the top eight bits of the word times a multiplier. Multipliers are tried in turn
 * until no two words share a slot, so a new opcode needs no tuning.
 */
final class OpcodeHash {
  private static final int SLOT_BITS = 8;
  private static final int MAX_TRIES = 1000;

  /** Any odd number with well-mixed bits would do. Its powers are the multipliers. */
  private static final long FIRST_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private static final long MULTIPLIER;
  private static final long[] WORDS = new long[1 << SLOT_BITS];
  private static final byte[] OPCODES = new byte[1 << SLOT_BITS];

  static {
    Map<String, Byte> opcodes = Opcode.byWord();
    // A line without a word does nothing.
    opcodes.put("", Opcode.NOP);
    MULTIPLIER = multiplierFor(opcodes.keySet());
    for (Map.Entry<String, Byte> opcode : opcodes.entrySet()) {
      long word = pack(opcode.getKey());
      WORDS[slot(word, MULTIPLIER)] = word;
      OPCODES[slot(word, MULTIPLIER)] = opcode.getValue();
    }
  }

  private OpcodeHash() {}

  static byte opcodeOf(long word) {
    int slot = slot(word, MULTIPLIER);
    return WORDS[slot] == word ? OPCODES[slot] : Lines.UNKNOWN_WORD;
  }

  /** Throws if there is none, which fails every test, and so the build. */
  static long multiplierFor(Collection<String> words) {
    long multiplier = FIRST_MULTIPLIER;
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      if (!collide(words, multiplier)) {
        return multiplier;
      }
      multiplier *= FIRST_MULTIPLIER;
    }
    throw new IllegalArgumentException("two opcodes share a slot under every multiplier: " + words);
  }

  static int slot(long word, long multiplier) {
    return (int) ((word * multiplier) >>> (Long.SIZE - SLOT_BITS));
  }

  static long pack(String word) {
    // The scanner sees eight bytes of a word, and the last must show that the word has ended.
    if (word.length() >= Long.BYTES) {
      throw new IllegalArgumentException("an opcode has at most seven letters: " + word);
    }
    long packed = 0;
    for (int i = 0; i < word.length(); i++) {
      packed |= (long) word.charAt(i) << (Byte.SIZE * i);
    }
    return packed;
  }

  private static boolean collide(Collection<String> words, long multiplier) {
    boolean[] taken = new boolean[1 << SLOT_BITS];
    for (String word : words) {
      int slot = slot(pack(word), multiplier);
      if (taken[slot]) {
        return true;
      }
      taken[slot] = true;
    }
    return false;
  }
}
