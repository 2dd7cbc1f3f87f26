package monty.grader.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.result.Behaviour;
import monty.grader.result.Task;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;

/** A suite on disk, narrowed by a filter, before its cases are read. */
public final class SuiteFolder {
  private final Path root;
  private final Predicate<String> filter;
  private final boolean whole;
  private final SuiteSettings settings;
  private final List<CaseFiles> selected;
  private final Warnings warnings = new Warnings();

  /**
   * Finds the cases of a folder, or one script with the settings of the suite that it lies in.
   *
   * @throws BadInput if the folder is unusable, or nothing in it matches
   */
  public SuiteFolder(Path path, List<Glob> glob, List<TaskKind> kinds) {
    if (isScript(path)) {
      Path script = path.toAbsolutePath().normalize();
      root = SuiteSettings.folderAround(script);
      whole = false;
      filter = id -> false;
      settings = SuiteSettings.read(root, kinds);
      selected = List.of(SuiteWalker.findOne(root, script));
      return;
    }
    root = path;
    whole = glob.isEmpty();
    filter = id -> glob.isEmpty() || Glob.anyMatches(glob, id);
    List<CaseFiles> all = SuiteWalker.find(root, warnings);
    settings = SuiteSettings.read(root, kinds);
    if (all.isEmpty()) {
      throw new BadInput(root, "no cases: there is no .m file in this folder");
    }
    selected = all.stream().filter(files -> filter.test(files.id())).toList();
    if (selected.isEmpty() && settings.tasks().stream().noneMatch(this::isSelectedFile)) {
      throw new BadInput(
          root,
          "no case matches the filter '"
              + glob.stream().map(Glob::toString).collect(Collectors.joining("' or '"))
              + "'");
    }
    warnOfIdleSettings(all);
  }

  public static boolean isScript(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".m") && Files.isRegularFile(path);
  }

  public SuiteSettings settings() {
    return settings;
  }

  /** Reads the scripts alone, so that expected files can be rewritten whatever they now hold. */
  public Map<CaseFiles, Case> readScripts() {
    CaseReader reader = new CaseReader(settings, warnings);
    Map<CaseFiles, Case> scripts = new LinkedHashMap<>();
    selected.forEach(files -> scripts.put(files, reader.readScript(files)));
    return scripts;
  }

  public Suite read() {
    CaseReader reader = new CaseReader(settings, warnings);
    List<Case> cases = selected.stream().map(reader::readCase).toList();
    return new Suite(root, settings, tasksFor(cases), cases);
  }

  /** Returns what looked like a slip in all that has been read so far. */
  public List<String> warnings() {
    return warnings.messages();
  }

  private boolean isSelectedFile(Task task) {
    return settings.kindOf(task).material() == TaskKind.Material.FILE && filter.test(task.id());
  }

  /** A folder that no task declares is a task of its own, worth a point for each required case. */
  private List<Task> tasksFor(List<Case> cases) {
    Map<String, Integer> required = new TreeMap<>();
    cases.forEach(each -> required.merge(each.task(), each.advisory() ? 0 : 1, Integer::sum));
    List<Task> tasks = new ArrayList<>();
    for (Task task : settings.tasks()) {
      if (required.remove(task.id()) != null
          || isSelectedFile(task)
          || settings.kindOf(task).material() == TaskKind.Material.NONE) {
        tasks.add(hasFolder(task) ? withBehavioursOf(cases, task) : task);
      }
    }
    required.forEach(
        (id, count) -> {
          String title = id.equals(SuiteSettings.TOP_FOLDER) ? "Cases" : id;
          tasks.add(Task.plain(id, title, TaskKind.CASES.name(), count));
        });
    return tasks;
  }

  /** A behaviour with no case in this run would be earned without evidence, so it is left out. */
  private Task withBehavioursOf(List<Case> cases, Task task) {
    Set<String> shown =
        cases.stream()
            .filter(each -> each.task().equals(task.id()) && !each.advisory())
            .flatMap(each -> each.behaviours().stream())
            .collect(Collectors.toSet());
    Map<Boolean, List<Behaviour>> kept =
        task.behavioursOrNone().stream()
            .collect(Collectors.partitioningBy(each -> shown.contains(each.name())));
    for (Behaviour idle : whole ? kept.getOrDefault(false, List.of()) : List.<Behaviour>of()) {
      warnings.add(
          "suite.yml: the behaviour '"
              + idle.name()
              + "' of "
              + task.id()
              + " has no cases, and is left out");
    }
    return task.with(kept.getOrDefault(true, List.of()));
  }

  /** A misspelt folder or pattern would otherwise drop a task, or show hidden cases, in silence. */
  private void warnOfIdleSettings(List<CaseFiles> all) {
    for (Task task : settings.tasks()) {
      if (hasFolder(task)
          && all.stream().noneMatch(files -> settings.taskOf(files.id()).equals(task.id()))) {
        warnings.add(
            "suite.yml: the task folder '" + task.id() + "' has no cases, and is left out");
      }
    }
    settings.flagged().values().stream()
        .flatMap(List::stream)
        .filter(glob -> all.stream().noneMatch(files -> glob.matches(files.id())))
        .forEach(glob -> warnings.add("suite.yml: the pattern '" + glob + "' matches no case"));
  }

  private boolean hasFolder(Task task) {
    return settings.kindOf(task).material() == TaskKind.Material.FOLDER;
  }
}
