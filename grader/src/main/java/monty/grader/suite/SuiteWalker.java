package monty.grader.suite;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;

/** Walks a suite's folders and pairs the files by name. */
final class SuiteWalker {
  private static final int MAX_CASES = 500_000;
  private static final int MAX_DEPTH = 32;

  private final Path root;
  private final Warnings warnings;
  private final Map<String, CaseFiles> cases = new TreeMap<>();
  private final Set<Path> visited = new HashSet<>();

  /** Followed last, so that a folder keeps its own name when a link leads to it too. */
  private final Queue<Path> linkedFolders = new ArrayDeque<>();

  private final List<Pairing.UnpairedFile> unpairedFiles = new ArrayList<>();

  private Predicate<Path> wanted = entry -> !entry.getFileName().toString().startsWith(".");

  private SuiteWalker(Path root, Warnings warnings) {
    this.warnings = warnings;
    this.root = root;
  }

  /** Returns the cases in the order of their ids. */
  static List<CaseFiles> find(Path root, Warnings warnings) {
    SuiteWalker walker = new SuiteWalker(root, warnings);
    for (Path folder = root; folder != null; folder = walker.linkedFolders.poll()) {
      walker.walk(folder, 0);
    }
    return walker.paired();
  }

  /** Returns these scripts of one folder, with the files of their names that lie beside them. */
  static List<CaseFiles> findScripts(
      Path root, Path folder, List<Path> scripts, Warnings warnings) {
    SuiteWalker walker = new SuiteWalker(root, warnings);
    Set<String> stems = scripts.stream().map(CaseFiles::stem).collect(Collectors.toSet());
    walker.wanted = entry -> stems.contains(CaseFiles.stem(entry)) && !Files.isDirectory(entry);
    walker.walk(folder, 0);
    return walker.paired();
  }

  private List<CaseFiles> paired() {
    List<CaseFiles> found = new ArrayList<>();
    for (CaseFiles files : cases.values()) {
      if (files.get(CaseFiles.Role.SCRIPT) == null) {
        files
            .all()
            .forEach((role, file) -> unpairedFiles.add(new Pairing.UnpairedFile(file, role)));
      } else {
        found.add(files);
      }
    }
    if (!unpairedFiles.isEmpty()) {
      new Pairing(root, found, warnings).pair(unpairedFiles);
    }
    return found;
  }

  /** A report inside the suite would otherwise add its problems to the cases of the next run. */
  private static boolean isOfAReport(Path entry) {
    return entry.endsWith("problems") && Files.exists(entry.resolveSibling("report.json"));
  }

  private void walk(Path folder, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInput(folder, "a suite may be at most " + MAX_DEPTH + " folders deep");
    }
    String prefix = folder.equals(root) ? "" : root.relativize(folder) + "/";
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      if (visited.add(folder.toRealPath())) {
        List<Path> sorted = new ArrayList<>();
        entries.forEach(sorted::add);
        Collections.sort(sorted);
        sorted.forEach(entry -> visit(entry, prefix, depth));
      }
    } catch (IOException e) {
      throw new BadInput(folder, e);
    }
  }

  private void visit(Path entry, String prefix, int depth) {
    String name = entry.getFileName().toString();
    if (!wanted.test(entry) || name.equals("__MACOSX") || isOfAReport(entry)) {
      return;
    }
    int dot = name.lastIndexOf('.');
    CaseFiles.Role role = dot < 0 ? null : CaseFiles.Role.of(name.substring(dot + 1));
    if (role != null && (role != CaseFiles.Role.SCRIPT || !Files.isDirectory(entry))) {
      cases.computeIfAbsent(prefix + name.substring(0, dot), CaseFiles::new).add(role, entry);
      if (cases.size() > MAX_CASES) {
        throw new BadInput(root, "a suite may have at most " + MAX_CASES + " cases");
      }
    } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
      walk(entry, depth + 1);
    } else if (Files.isDirectory(entry)) {
      linkedFolders.add(entry);
    } else if (depth > 0 && SuiteSettings.FILE_NAME.matcher(name).matches()) {
      warnings.add("a second suite", entry + " is not used, as it is not at the top of " + root);
    } else if (unpairedFiles.size() < MAX_CASES) {
      unpairedFiles.add(new Pairing.UnpairedFile(entry, null));
    }
  }
}
