package monty.grader.gradebook;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Finds the items that have a key, in the order of their adding. The empty key is nobody's. */
final class KeyIndex<T> {
  private final Map<String, Set<T>> items = new HashMap<>();

  void add(String key, T item) {
    if (!key.isEmpty()) {
      items.computeIfAbsent(key, first -> new LinkedHashSet<>()).add(item);
    }
  }

  Set<T> get(String key) {
    return items.getOrDefault(key, Set.of());
  }

  boolean isEmpty() {
    return items.isEmpty();
  }
}
