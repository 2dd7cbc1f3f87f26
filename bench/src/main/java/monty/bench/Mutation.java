package monty.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One change within one line. No line moves, so places mean the same in every mutant.
 *
 * @param start the offset of the old text in the function's file
 * @param context the text of the line, up to the change and after it
 */
record Mutation(
    Kind kind,
    CFunction function,
    int line,
    int start,
    String old,
    String replacement,
    List<String> context) {
  enum Kind {
    DELETION,
    COMPARISON,
    LINK,
    CONSTANT,
    STREAM,
    STRING,
    PRINT,
    TABLE
  }

  /** Whether it is the same change to the same line, in another function. */
  boolean isCopyOf(Mutation other) {
    return !function.equals(other.function)
        && context.equals(other.context)
        && old.equals(other.old)
        && replacement.equals(other.replacement);
  }

  /** Returns the files with these changes, which must not overlap. */
  static Map<String, byte[]> apply(List<Mutation> mutations, Map<String, byte[]> files) {
    Map<String, byte[]> changed = new TreeMap<>(files);
    // From the back, so that the offsets of the others stay right.
    mutations.stream()
        .sorted(Comparator.comparingInt(Mutation::start).reversed())
        .forEach(
            each -> changed.computeIfPresent(each.function.file(), (name, text) -> each.in(text)));
    return changed;
  }

  private byte[] in(byte[] source) {
    return new StringBuilder(new String(source, ISO_8859_1))
        .replace(start, start + old.length(), replacement)
        .toString()
        .getBytes(ISO_8859_1);
  }

  String describe() {
    return "%s:%d, in %s: %s %s"
        .formatted(
            function.file(),
            line,
            function.name(),
            old,
            kind == Kind.DELETION ? "is deleted" : "becomes " + replacement);
  }
}
