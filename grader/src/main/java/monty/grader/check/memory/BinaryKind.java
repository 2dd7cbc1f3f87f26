package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What a program's file is, as far as it decides whether its heap can be watched. */
enum BinaryKind {
  GLIBC(null),
  SCRIPT("it is a script, or not a Linux program"),
  STATIC("it is linked statically"),
  OTHER_LIBC("it does not use the GNU C library"),
  SANITIZED("it is built with a sanitizer, which has a heap of its own");

  private static final int PT_INTERP = 3;

  final @Nullable String obstacle;

  BinaryKind(@Nullable String obstacle) {
    this.obstacle = obstacle;
  }

  static BinaryKind of(byte[] binary) {
    String text = new String(binary, ISO_8859_1);
    if (!text.startsWith("\177ELF")) {
      return SCRIPT;
    }
    // Ours is a 64-bit, little-endian library, and no other kind of program could load it.
    if (!text.startsWith("\2\1", 4)) {
      return OTHER_LIBC;
    }
    if (text.contains("__asan_init")) {
      return SANITIZED;
    }
    try {
      ByteBuffer elf = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < elf.getShort(56); i++) {
        int header = (int) elf.getLong(32) + i * elf.getShort(54);
        if (elf.getInt(header) == PT_INTERP) {
          int start = (int) elf.getLong(header + 8);
          String loader = text.substring(start, start + (int) elf.getLong(header + 32));
          return loader.contains("ld-linux") ? GLIBC : OTHER_LIBC;
        }
      }
      return STATIC;
    } catch (IndexOutOfBoundsException e) {
      return SCRIPT;
    }
  }
}
