package monty.grader.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings, of which those with one cause are said once, with a count. */
public final class Warnings {
  private final Map<String, List<String>> byCause = new LinkedHashMap<>();

  public void add(String message) {
    add(message, message);
  }

  /** {@code cause} is the same for messages that differ only in the file that they name. */
  public void add(String cause, String message) {
    byCause.computeIfAbsent(cause, first -> new ArrayList<>()).add(message);
  }

  public List<String> messages() {
    return byCause.values().stream()
        .map(
            all ->
                all.get(0)
                    + (all.size() == 1 ? "" : " (and " + (all.size() - 1) + " more like it)"))
        .toList();
  }
}
