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
import monty.grader.text.BadInput;

/** Walks a suite's folders and pairs the files by name. */
final class SuiteWalker {
  private static final int MAX_CASES = 500_000;
  private static final int MAX_DEPTH = 32;

  private final Path root;
  private final Map<String, CaseFiles> cases = new TreeMap<>();
  private final Set<Path> visited = new HashSet<>();

  /** Followed last, so that a folder keeps its own name when a link leads to it too. */
  private final Queue<Path> linkedFolders = new ArrayDeque<>();

  private SuiteWalker(Path root) {
    this.root = root;
  }

  /** Returns the cases in the order of their ids. */
  static List<CaseFiles> find(Path root) {
    SuiteWalker walker = new SuiteWalker(root);
    for (Path folder = root; folder != null; folder = walker.linkedFolders.poll()) {
      walker.walk(folder, 0);
    }
    // Asking for the script refuses an expected file that has none.
    walker.cases.values().forEach(CaseFiles::script);
    return List.copyOf(walker.cases.values());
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
    if (name.startsWith(".") || name.equals("__MACOSX")) {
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
    }
  }
}
