package monty.grader.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import monty.grader.result.Behaviour;
import monty.grader.result.Task;
import monty.grader.text.Keyword;

/** Reads a task's behaviours, and says which one a case belongs to. */
public final class Behaviours {
  private static final Range WEIGHT = new Range(0.001, 1_000_000, false);

  private final Task task;
  private final List<Behaviour> all;
  private final List<List<Glob>> patterns;

  public Behaviours(Task task) {
    this.task = task;
    all = task.behavioursOrNone();
    patterns = all.stream().map(each -> each.cases().stream().map(Glob::new).toList()).toList();
  }

  /** Returns the first that names it; or else the one that takes the rest. */
  public Optional<Behaviour> of(String caseId) {
    return IntStream.range(0, all.size())
        .filter(i -> Glob.anyMatches(patterns.get(i), caseId))
        .mapToObj(all::get)
        .findFirst()
        .or(task::mainBehaviour);
  }

  static List<Behaviour> read(Yaml yaml) {
    Map<String, Behaviour> read = new LinkedHashMap<>();
    for (Yaml item : yaml.items()) {
      item.withKeys("name", "weight", "cases", "shared", "hint");
      Behaviour behaviour =
          new Behaviour(
              item.get("name").text(),
              item.get("weight").number(WEIGHT, 1),
              Glob.read(item.get("cases")).stream().map(Glob::toString).toList(),
              item.get("shared").items().stream().map(Behaviours::shared).toList(),
              item.get("hint").isAbsent() ? null : item.get("hint").text());
      if (read.put(behaviour.name(), behaviour) != null) {
        throw item.error("this task already has a behaviour named '" + behaviour.name() + "'");
      }
    }
    return List.copyOf(read.values());
  }

  private static Behaviour.Shared shared(Yaml yaml) {
    Behaviour.Shared[] choices = Behaviour.Shared.values();
    return Keyword.find(choices, yaml.oneOf(Keyword.keywords(choices), "")).orElseThrow();
  }
}
