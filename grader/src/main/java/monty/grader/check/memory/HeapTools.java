package monty.grader.check.memory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import monty.grader.execution.Sandbox;
import monty.grader.text.MachineFault;

/**
 * The means of checking heaps that a sandbox offers, looked for once.
 *
 * @param valgrind the words that start it; empty unless it was asked for
 * @param addr2line the same; empty if it is not installed
 */
public record HeapTools(
    HeapMode mode, Map<String, byte[]> files, List<String> valgrind, List<String> addr2line) {
  private static final HeapTools NONE = new HeapTools(HeapMode.OFF, Map.of(), List.of(), List.of());

  /**
   * Finds the tools.
   *
   * @throws MachineFault if valgrind is asked for and missing
   */
  public static HeapTools find(HeapMode mode, Sandbox sandbox) {
    if (mode == HeapMode.OFF) {
      return NONE;
    }
    List<String> valgrind =
        mode == HeapMode.VALGRIND ? sandbox.command("valgrind").orElse(List.of()) : List.of();
    if (mode == HeapMode.VALGRIND && (valgrind.isEmpty() || !Valgrind.works(valgrind, sandbox))) {
      throw new MachineFault(
          "--heap valgrind needs valgrind, which is missing or cannot run in the sandbox");
    }
    Map<String, byte[]> files = new HashMap<>();
    Stream.of(HeapAudit.LIBRARY, Guard.LIBRARY)
        .forEach(name -> sandbox.helper(name).ifPresent(bytes -> files.put(name, bytes)));
    return new HeapTools(mode, files, valgrind, sandbox.command("addr2line").orElse(List.of()));
  }
}
