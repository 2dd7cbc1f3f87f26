package monty.grader.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.result.Task;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;

/**
 * What {@code suite.yml} says, with a default for all that it leaves out.
 *
 * @param tasks only those that the file declares
 * @param declarations each task's own keys by its id, for its kind to read
 * @param flagged the patterns of the cases that have each flag
 * @param excuse false if every failed case is to count, whatever makes it fail
 */
public record SuiteSettings(
    String title,
    CaseLimits limits,
    List<Task> tasks,
    Map<String, Yaml> declarations,
    List<TaskKind> kinds,
    Map<Case.Flag, List<Glob>> flagged,
    BuildRules build,
    boolean excuse) {
  static final String TOP_FOLDER = ".";
  private static final List<String> TASK_KEYS =
      List.of(
          "folder",
          "file",
          "kind",
          "title",
          "points",
          "mandatory",
          "bonus",
          "opcodes",
          "hint",
          "behaviours");
  static final Pattern FILE_NAME = Pattern.compile("(?i)suite\\.ya?ml");

  private static final int FORMAT = 1;

  private static final Range POINTS = new Range(0, 1_000_000, false);

  /** The limits that a user may set. */
  public record CaseLimits(double timeoutSeconds, int memoryMb, int outputKb) {
    public static final CaseLimits DEFAULT = new CaseLimits(2, 256, 1024);

    CaseLimits orHigher(CaseLimits other) {
      return new CaseLimits(
          Math.max(timeoutSeconds, other.timeoutSeconds),
          Math.max(memoryMb, other.memoryMb),
          Math.max(outputKb, other.outputKb));
    }
  }

  static SuiteSettings read(Path root, List<TaskKind> kinds) {
    return read(find(root), kinds);
  }

  private static SuiteSettings read(Yaml yaml, List<TaskKind> kinds) {
    // Before the keys, because a later format may well have keys that we do not know.
    if (yaml.get("format").number(new Range(1, Integer.MAX_VALUE, true), FORMAT) > FORMAT) {
      throw yaml.get("format")
          .error("this suite is in a newer format than " + FORMAT + "; update the grader");
    }
    yaml.withKeys(
        "format",
        "title",
        "limits",
        "tasks",
        "advisory",
        "hidden",
        "untimed",
        "byte-exact",
        "expected-failures",
        "build",
        "excuse");
    Map<String, Yaml> declarations = new HashMap<>();
    Map<Case.Flag, List<Glob>> flagged = new EnumMap<>(Case.Flag.class);
    Stream.of(Case.Flag.values())
        .forEach(flag -> flagged.put(flag, Glob.read(yaml.get(flag.keyword()))));
    return new SuiteSettings(
        yaml.get("title").textOr("Monty"),
        limits(yaml.get("limits").withKeys("timeout", "memory-limit", "output-limit")),
        tasks(yaml.get("tasks"), kinds, declarations),
        declarations,
        kinds,
        flagged,
        BuildRules.read(yaml.get("build")),
        yaml.get("excuse").flag(true));
  }

  /** Returns the settings of suites that run together: no tasks, and the highest of each limit. */
  static SuiteSettings ofAll(List<SuiteSettings> all, Path root, List<TaskKind> kinds) {
    SuiteSettings usual = read(Yaml.empty(root), kinds);
    CaseLimits limits =
        all.stream().map(SuiteSettings::limits).reduce(CaseLimits::orHigher).orElseThrow();
    return new SuiteSettings(
        usual.title, limits, List.of(), Map.of(), kinds, Map.of(), usual.build, true);
  }

  Set<Case.Flag> flagsOf(String caseId) {
    Set<Case.Flag> flags = EnumSet.noneOf(Case.Flag.class);
    flagged.forEach(
        (flag, patterns) -> {
          if (Glob.anyMatches(patterns, caseId)) {
            flags.add(flag);
          }
        });
    return flags;
  }

  /** A misspelt folder or pattern would otherwise drop a task, or show hidden cases, in silence. */
  void warnOfIdleEntries(List<String> ids, Warnings warnings) {
    for (Task task : tasks) {
      if (hasFolder(task) && ids.stream().noneMatch(id -> taskOf(id).equals(task.id()))) {
        warnings.add(
            "suite.yml: the task folder '" + task.id() + "' has no cases, and is left out");
      }
    }
    flagged.values().stream()
        .flatMap(List::stream)
        .filter(glob -> ids.stream().noneMatch(glob::matches))
        .forEach(glob -> warnings.add("suite.yml: the pattern '" + glob + "' matches no case"));
  }

  boolean hasFolder(Task task) {
    return kindOf(task).material() == TaskKind.Material.FOLDER;
  }

  public TaskKind kindOf(Task task) {
    return kinds.stream().filter(kind -> kind.name().equals(task.kind())).findFirst().orElseThrow();
  }

  /** Returns the declared task with the deepest folder around the case, or else its top folder. */
  String taskOf(String caseId) {
    String best = "";
    for (Task task : tasks) {
      String folder = task.id() + "/";
      // Letter case decides only between two tasks that differ in nothing else.
      boolean rival = task.id().length() == best.length();
      if (task.id().length() >= best.length()
          && hasFolder(task)
          && caseId.regionMatches(!rival, 0, folder, 0, folder.length())) {
        best = task.id();
      }
    }
    int slash = caseId.indexOf('/');
    return !best.isEmpty() ? best : slash < 0 ? TOP_FOLDER : caseId.substring(0, slash);
  }

  /** Returns the nearest folder that has a suite.yml, from this one up, or else this one. */
  static Path folderAround(Path own) {
    return Stream.iterate(own, Objects::nonNull, Path::getParent)
        .filter(
            folder ->
                Stream.of("suite.yml", "suite.yaml").map(folder::resolve).anyMatch(Files::exists))
        .findFirst()
        .orElse(own);
  }

  private static Yaml find(Path root) {
    try (Stream<Path> entries = Files.list(root)) {
      List<Path> found =
          entries
              .filter(file -> FILE_NAME.matcher(file.getFileName().toString()).matches())
              .sorted()
              .toList();
      if (found.size() > 1) {
        throw new BadInput(
            found.get(1),
            found.get(0).getFileName() + " is for the same thing; keep only one of the two");
      }
      return found.isEmpty() ? Yaml.empty(root) : Yaml.read(found.get(0));
    } catch (IOException e) {
      throw new BadInput(root, e);
    }
  }

  private static CaseLimits limits(Yaml yaml) {
    CaseLimits usual = CaseLimits.DEFAULT;
    return new CaseLimits(
        yaml.get("timeout").number(Range.TIMEOUT_SECONDS, usual.timeoutSeconds()),
        (int) yaml.get("memory-limit").number(Range.MEMORY_MB, usual.memoryMb()),
        (int) yaml.get("output-limit").number(Range.OUTPUT_KB, usual.outputKb()));
  }

  private static List<Task> tasks(Yaml yaml, List<TaskKind> kinds, Map<String, Yaml> declarations) {
    List<Task> tasks = new ArrayList<>();
    for (Yaml item : yaml.items()) {
      Task task = task(item, kinds);
      tasks.add(task);
      if (declarations.put(task.id(), item) != null) {
        throw item.error("there is already a task for '" + task.id() + "'");
      }
    }
    return tasks;
  }

  private static Task task(Yaml yaml, List<TaskKind> kinds) {
    List<String> names = kinds.stream().map(TaskKind::name).toList();
    TaskKind kind = kinds.get(names.indexOf(yaml.get("kind").oneOf(names, TaskKind.CASES.name())));
    yaml.withKeys(Stream.concat(TASK_KEYS.stream(), kind.keys().stream()).toArray(String[]::new));
    String id =
        switch (kind.material()) {
          case NONE -> kind.name();
          case FILE -> yaml.get("file").text().replaceFirst("\\.yml$", "");
          case FOLDER -> yaml.get("folder").text().replaceAll("^\\./|/$", "");
        };
    boolean bonus = yaml.get("bonus").flag(false);
    return new Task(
            id,
            yaml.get("title").textOr(id),
            kind.name(),
            yaml.get("points").number(POINTS, 1),
            yaml.get("mandatory").flag(!bonus),
            bonus,
            yaml.get("opcodes").items().stream().map(Yaml::text).toList(),
            yaml.get("hint").isAbsent() ? null : yaml.get("hint").text(),
            null,
            yaml.get("bugs-to-zero").isAbsent()
                ? null
                : (int) yaml.get("bugs-to-zero").number(new Range(1, 1000, true), 1))
        .with(Behaviours.read(yaml.get("behaviours")));
  }
}
