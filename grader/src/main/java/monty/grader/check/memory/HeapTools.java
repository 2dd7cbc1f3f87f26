package monty.grader.check.memory;

import java.util.List;
import java.util.Map;
import monty.grader.execution.Sandbox;
import monty.grader.text.MachineFault;

/**
 * The means of checking heaps that a sandbox offers, looked for once.
 *
 * @param valgrind the words that start it; empty if it is not installed
 */
public record HeapTools(HeapMode mode, Map<String, byte[]> files, List<String> valgrind) {
  public static final HeapTools NONE = new HeapTools(HeapMode.OFF, Map.of(), List.of());

  /**
   * Finds the tools.
   *
   * @throws MachineFault if valgrind is asked for and missing
   */
  public static HeapTools find(HeapMode mode, Sandbox sandbox) {
    if (mode == HeapMode.OFF) {
      return NONE;
    }
    List<String> valgrind = sandbox.command("valgrind").orElse(List.of());
    if (mode == HeapMode.VALGRIND && (valgrind.isEmpty() || !Valgrind.works(valgrind, sandbox))) {
      throw new MachineFault(
          "--heap valgrind needs valgrind, which is missing or cannot run in the sandbox");
    }
    Map<String, byte[]> files =
        sandbox
            .helper(HeapAudit.LIBRARY)
            .map(bytes -> Map.of(HeapAudit.LIBRARY, bytes))
            .orElse(Map.of());
    return new HeapTools(mode, files, valgrind);
  }
}
