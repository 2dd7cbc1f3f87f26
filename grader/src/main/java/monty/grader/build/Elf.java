package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The little that is needed of a 64-bit, little-endian ELF file. A damaged one holds nothing. */
public final class Elf {
  private static final int PT_INTERP = 3;
  private static final int ET_EXEC = 2;
  private static final int SHT_SYMTAB = 2;
  private static final int SHT_DYNSYM = 11;
  private static final int SYMBOL_BYTES = 24;
  private static final int STT_FUNC = 2;

  private final ByteBuffer bytes;

  /** A name that other files can see. */
  public record Symbol(String name, boolean defined, boolean function) {}

  public Elf(byte[] file) {
    bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the path of the dynamic loader; nothing if it is linked statically, or no program. */
  public Optional<String> loader() {
    return safely(
        () ->
            IntStream.range(0, bytes.getShort(56))
                .map(i -> (int) bytes.getLong(32) + i * bytes.getShort(54))
                .filter(header -> bytes.getInt(header) == PT_INTERP)
                .mapToObj(header -> string((int) bytes.getLong(header + 8)))
                .findFirst(),
        Optional.empty());
  }

  public boolean isProgram() {
    return loader().isPresent() || safely(() -> bytes.getShort(16) == ET_EXEC, false);
  }

  public List<Symbol> symbols() {
    return safely(() -> symbolTables().flatMap(this::symbolsIn).toList(), List.of());
  }

  private Stream<Integer> symbolTables() {
    return IntStream.range(0, bytes.getShort(60))
        .mapToObj(this::section)
        .filter(at -> bytes.getInt(at + 4) == SHT_SYMTAB || bytes.getInt(at + 4) == SHT_DYNSYM);
  }

  private Stream<Symbol> symbolsIn(int table) {
    int names = (int) bytes.getLong(section(bytes.getInt(table + 40)) + 24);
    // The local symbols come first, and the table says how many they are.
    return IntStream.range(
            bytes.getInt(table + 44), (int) (bytes.getLong(table + 32) / SYMBOL_BYTES))
        .map(i -> (int) bytes.getLong(table + 24) + i * SYMBOL_BYTES)
        .mapToObj(
            at ->
                new Symbol(
                    string(names + bytes.getInt(at)),
                    bytes.getShort(at + 6) != 0,
                    (bytes.get(at + 4) & 0xF) == STT_FUNC));
  }

  private int section(int index) {
    return (int) bytes.getLong(40) + index * bytes.getShort(58);
  }

  private String string(int start) {
    int end = start;
    while (bytes.get(end) != 0 && end - start < 256) {
      end++;
    }
    return new String(bytes.array(), start, end - start, ISO_8859_1);
  }

  private static <T> T safely(Supplier<T> reading, T nothing) {
    try {
      return reading.get();
    } catch (IndexOutOfBoundsException e) {
      return nothing;
    }
  }
}
