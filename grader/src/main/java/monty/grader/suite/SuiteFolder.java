package monty.grader.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Behaviour;
import monty.grader.result.Task;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;
import monty.grader.text.Words;

/**
 * The selected cases on disk, before they are read.
 *
 * <p>One folder is a suite. A script, or one of several folders, belongs to the nearest suite.yml
 * above it. If that makes several suites, they run as one with no tasks.
 */
public final class SuiteFolder {
  private final Selection selection;
  private final Path root;
  private final SuiteSettings settings;
  private final List<SuitePart> parts = new ArrayList<>();
  private final Map<String, Found> selected = new TreeMap<>();
  private final Warnings warnings = new Warnings();

  private record Found(SuitePart part, CaseFiles files) {}

  /**
   * Finds the cases.
   *
   * @throws BadInput if a path is unusable, or nothing is selected
   */
  public SuiteFolder(Selection selection, List<TaskKind> kinds) {
    this.selection = selection;
    Path first = selection.paths().get(0);
    if (selection.paths().size() == 1 && !isScript(first)) {
      requireUsable(first);
      root = first;
      parts.add(SuitePart.find(root, "", List.of(root), kinds, warnings));
      Path own = root.toAbsolutePath().normalize();
      Path around = SuiteSettings.folderAround(own);
      if (!around.equals(own)) {
        String what = root + " is run as a suite by itself, without the suite.yml of " + around;
        warnings.add(what + "; to use that, name its folder and add --filter");
      }
    } else {
      root = findParts(kinds);
    }
    settings = parts.size() == 1 ? parts.get(0).settings() : joinSettings(kinds);
    for (SuitePart part : parts) {
      part.cases()
          .forEach(
              files -> selected.putIfAbsent(part.prefix() + files.id(), new Found(part, files)));
    }
    selection.warnOfIdlePatterns(
        Stream.concat(
                selected.keySet().stream(),
                settings.tasks().stream().filter(this::isFile).map(Task::id))
            .toList(),
        warnings);
    selected.keySet().removeIf(id -> !selection.takes(id));
    if (selected.isEmpty() && settings.tasks().stream().noneMatch(this::isSelectedFile)) {
      throw new BadInput(
          root,
          "no case matches the filter '"
              + String.join("' or '", selection.describe(List.of()))
              + "'");
    }
  }

  private static void requireUsable(Path given) {
    if (!isScript(given) && !Files.isDirectory(given)) {
      throw new BadInput(
          given, Files.exists(given) ? "not a folder or a .m file" : "no such file or folder");
    }
  }

  /** Gives each path to its suite, and returns the deepest folder that holds all of those. */
  private Path findParts(List<TaskKind> kinds) {
    // The deepest first, so that a case in two of them has the settings of its own.
    Map<Path, List<Path>> bySuite = new TreeMap<>(Comparator.reverseOrder());
    for (Path given : selection.paths()) {
      requireUsable(given);
      Path path = given.toAbsolutePath().normalize();
      Path suite =
          SuiteSettings.folderAround(
              isScript(path) ? Objects.requireNonNull(path.getParent()) : path);
      bySuite.computeIfAbsent(suite, fresh -> new ArrayList<>()).add(suite.relativize(path));
    }
    Path top = bySuite.keySet().iterator().next();
    for (Path suite : bySuite.keySet()) {
      while (!suite.startsWith(top)) {
        top = Objects.requireNonNull(top.getParent());
      }
    }
    for (Map.Entry<Path, List<Path>> each : bySuite.entrySet()) {
      Path suite = asGiven(each.getKey());
      String prefix = each.getKey().equals(top) ? "" : top.relativize(each.getKey()) + "/";
      List<Path> paths = each.getValue().stream().map(suite::resolve).toList();
      parts.add(SuitePart.find(suite, prefix, paths, kinds, warnings));
    }
    return asGiven(top);
  }

  /** Makes a folder relative again, if the user's paths are. */
  private Path asGiven(Path folder) {
    Path relative = Path.of("").toAbsolutePath().relativize(folder);
    return selection.paths().get(0).isAbsolute() ? folder : Path.of(".").resolve(relative);
  }

  private SuiteSettings joinSettings(List<TaskKind> kinds) {
    SuiteSettings joined =
        SuiteSettings.ofAll(parts.stream().map(SuitePart::settings).toList(), root, kinds);
    for (SuitePart part : parts) {
      SuiteSettings own = part.settings();
      if (!own.tasks().isEmpty()
          || !own.limits().equals(joined.limits())
          || !own.build().equals(joined.build())) {
        warnings.add(
            part.root().normalize()
                + ": suites that run together have no tasks, the usual build, and the highest of their limits");
      }
    }
    return joined;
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
    selected
        .values()
        .forEach(each -> scripts.put(each.files(), reader.readScript(each.part(), each.files())));
    return scripts;
  }

  /** With {@code strict}, expected files mean their bytes and nothing else. */
  public Suite read(boolean strict) {
    CaseReader reader = new CaseReader(settings, warnings);
    List<Case> cases =
        selected.values().stream()
            .map(each -> reader.readCase(each.part(), each.files(), strict))
            .toList();
    if (!reader.readLoosely.isEmpty()) {
      warnings.add(
          Words.count(reader.readLoosely.size(), "expected file")
              + " read loosely, past line ends, blanks or encoding ("
              + Words.firstOf(reader.readLoosely, 1)
              + "); --strict takes only the bytes");
    }
    return new Suite(root, settings, tasksFor(cases), cases, name(), filter());
  }

  private String name() {
    return (selection.paths().size() == 1 ? selection.paths().get(0) : root).toString();
  }

  private List<String> filter() {
    Path first = selection.paths().get(0);
    if (selection.paths().size() == 1 && isScript(first)) {
      return List.of(String.valueOf(first.getFileName()));
    }
    return selection.describe(
        parts.stream().allMatch(SuitePart::isWhole) ? List.of() : selection.paths());
  }

  /** Returns what looked like a typo in all that has been read so far. */
  public List<String> warnings() {
    return warnings.messages();
  }

  private boolean isFile(Task task) {
    return settings.kindOf(task).material() == TaskKind.Material.FILE && parts.get(0).isWhole();
  }

  private boolean isSelectedFile(Task task) {
    return isFile(task) && selection.takes(task.id());
  }

  /** A folder that no task declares is a task of its own, worth a point for each required case. */
  private List<Task> tasksFor(List<Case> cases) {
    Map<String, Integer> required = new TreeMap<>();
    cases.forEach(each -> required.merge(each.task(), each.required() ? 1 : 0, Integer::sum));
    List<Task> tasks = new ArrayList<>();
    for (Task task : settings.tasks()) {
      if (required.remove(task.id()) != null
          || isSelectedFile(task)
          || settings.kindOf(task).material() == TaskKind.Material.NONE) {
        tasks.add(settings.hasFolder(task) ? withBehavioursOf(cases, task) : task);
      }
    }
    required.forEach(
        (id, count) -> {
          String title = id.equals(SuiteSettings.TOP_FOLDER) ? "Cases" : id;
          tasks.add(Task.plain(id, title, TaskKind.CASES.name(), count));
          warnIfUndeclared(id, count);
        });
    return tasks;
  }

  /** Its task may have been deleted. Cases at the top are usual where no task has a folder. */
  private void warnIfUndeclared(String folder, int points) {
    boolean top = folder.equals(SuiteSettings.TOP_FOLDER);
    if (points > 0
        && settings.tasks().stream().anyMatch(task -> !top || settings.hasFolder(task))) {
      warnings.add(
          String.format(
              "suite.yml: the folder '%s' is no task, so it is worth %s, one for each required case; declare it, or to leave it out, move its cases out of the suite%s",
              folder, Words.count(points, "point"), top ? "" : " or add --exclude " + folder));
    }
  }

  /** A behaviour with no case in this run would be earned without evidence, so it is left out. */
  private Task withBehavioursOf(List<Case> cases, Task task) {
    Set<String> shown =
        cases.stream()
            .filter(each -> each.task().equals(task.id()) && each.required())
            .flatMap(each -> each.behaviours().stream())
            .collect(Collectors.toSet());
    List<Behaviour> kept = new ArrayList<>();
    for (Behaviour each : task.behavioursOrNone()) {
      if (shown.contains(each.name())) {
        kept.add(each);
      } else if (filter().isEmpty()) {
        String which = "the behaviour '" + each.name() + "' of " + task.id();
        warnings.add("suite.yml: " + which + " has no cases, and is left out");
      }
    }
    return task.with(kept);
  }
}
