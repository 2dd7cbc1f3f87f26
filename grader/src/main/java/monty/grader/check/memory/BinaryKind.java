package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.build.Elf;
import org.jspecify.annotations.Nullable;

/** What a program's file is, as far as it decides whether its heap can be watched. */
enum BinaryKind {
  GLIBC(null),
  SCRIPT("it is a script, or not a Linux program"),
  COMMAND("it is a command with arguments"),
  STATIC("it is linked statically"),
  OTHER_LIBC("it does not use the GNU C library"),
  SANITIZED("it is built with a sanitizer, which has a heap of its own"),
  OWN_MALLOC("it has a malloc of its own");

  private static final List<String> ALLOCATOR = List.of("malloc", "free");
  private static final Pattern SANITIZER =
      Pattern.compile("__(a|hwa|l|m|t|ub)san_.*|__sanitizer_.*");
  private static final List<String> SANITIZER_LIBRARIES =
      List.of("libasan.so", "liblsan.so", "libtsan.so", "libubsan.so");

  final @Nullable String obstacle;

  BinaryKind(@Nullable String obstacle) {
    this.obstacle = obstacle;
  }

  /** The sanitizers for addresses and for leaks do, unlike that for undefined behaviour. */
  static boolean checksItsOwnLeaks(byte[] binary) {
    return Stream.of("__asan_init", "__lsan_init", "liblsan.so")
        .anyMatch(new String(binary, ISO_8859_1)::contains);
  }

  static BinaryKind of(byte[] binary) {
    String text = new String(binary, ISO_8859_1);
    if (!text.startsWith("\177ELF")) {
      return binary.length == 0 ? COMMAND : SCRIPT;
    }
    // Ours is a 64-bit, little-endian library, and no other kind of program could load it.
    if (!text.startsWith("\2\1", 4)) {
      return OTHER_LIBC;
    }
    Elf elf = new Elf(binary);
    List<Elf.Symbol> symbols = elf.symbols();
    if (SANITIZER_LIBRARIES.stream().anyMatch(text::contains)
        || symbols.stream().anyMatch(symbol -> SANITIZER.matcher(symbol.name()).matches())) {
      return SANITIZED;
    }
    boolean ownMalloc =
        symbols.stream().anyMatch(each -> each.defined() && ALLOCATOR.contains(each.name()));
    return elf.loader()
        .map(loader -> !loader.contains("ld-linux") ? OTHER_LIBC : ownMalloc ? OWN_MALLOC : GLIBC)
        .orElse(STATIC);
  }
}
