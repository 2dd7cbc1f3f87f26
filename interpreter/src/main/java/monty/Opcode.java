package monty;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The opcodes. A script writes each as its name in lower case, and {@link Machine} has its rule.
 * They are numbers, because a switch on an enum makes every line a third slower.
 */
final class Opcode {
  // 0 and 1 are the two kinds of bad line, in Lines.
  static final byte PUSH = 2;
  static final byte PALL = 3;
  static final byte PINT = 4;
  static final byte POP = 5;
  static final byte SWAP = 6;
  static final byte ADD = 7;
  static final byte NOP = 8;
  static final byte SUB = 9;
  static final byte DIV = 10;
  static final byte MUL = 11;
  static final byte MOD = 12;
  static final byte PCHAR = 13;
  static final byte PSTR = 14;
  static final byte ROTL = 15;
  static final byte ROTR = 16;
  static final byte STACK = 17;
  static final byte QUEUE = 18;

  private Opcode() {}

  /** Reads the constants above, so that no second list has to be kept in step with them. */
  static Map<String, Byte> byWord() {
    Map<String, Byte> opcodes = new HashMap<>();
    try {
      for (Field constant : Opcode.class.getDeclaredFields()) {
        if (constant.getType() == byte.class) {
          opcodes.put(constant.getName().toLowerCase(Locale.ROOT), constant.getByte(null));
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a class may read its own constants", e);
    }
    return opcodes;
  }
}
