package monty.grader.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Notices that files have been saved. It looks again and again, which unlike the system's events
 * works on a shared folder too, and whether an editor writes a file or renames another over it.
 */
public final class Saves {
  /** Any other file may be an editor's own, a program, or a log of what we print. */
  private static final Pattern WATCHED =
      Pattern.compile(
          "(?i).*\\.(c|h|inc|def|mk|bf|m|args|stdout|stderr|exit|expected|yml)|(gnu)?makefile|readme(\\.md)?");

  private static final int MAX_DEPTH = 16;
  private static final int PAUSE_MILLIS = 20;

  /** In a large folder the pause grows, so that looking takes only this part of the time. */
  private static final int LOOKING_DIVISOR = 10;

  private final List<Path> roots;
  private final Predicate<Path> ours;
  private final Set<Path> outputFolders = new HashSet<>();
  private Map<Path, String> seen;

  public Saves(List<Path> roots, Predicate<Path> ours) {
    this.roots = roots;
    this.ours = ours;
    seen = look();
  }

  /** Waits until files have changed and then come to rest, and returns them. */
  public List<Path> await() throws InterruptedException {
    Map<Path, String> before = seen;
    Map<Path, String> previous;
    long pause = PAUSE_MILLIS;
    do {
      Thread.sleep(pause);
      long start = System.nanoTime();
      previous = seen;
      seen = look();
      long looking = (System.nanoTime() - start) / 1_000_000;
      pause =
          seen.equals(before) ? Math.max(PAUSE_MILLIS, LOOKING_DIVISOR * looking) : PAUSE_MILLIS;
    } while (seen.equals(before) || !seen.equals(previous));
    return Stream.concat(seen.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(file -> !Objects.equals(before.get(file), seen.get(file)))
        .toList();
  }

  private Map<Path, String> look() {
    Map<Path, String> files = new TreeMap<>();
    roots.forEach(root -> look(root, 0, files));
    return files;
  }

  private void look(Path path, int depth, Map<Path, String> files) {
    String[] names = path.toFile().list();
    if (names == null) {
      if (depth == 0 || isWatched(path)) {
        files.put(path.normalize(), stampOf(path));
      }
    } else if (depth == 0 || (depth < MAX_DEPTH && !Files.isSymbolicLink(path) && !isOurs(path))) {
      Stream.of(names)
          .filter(name -> !name.startsWith("."))
          .forEach(name -> look(path.resolve(name), depth + 1, files));
    }
  }

  /** Telling takes a walk through the folder, so it is done once. */
  private boolean isOurs(Path folder) {
    if (!outputFolders.contains(folder) && ours.test(folder)) {
      outputFolders.add(folder);
    }
    return outputFolders.contains(folder);
  }

  private static boolean isWatched(Path file) {
    String name = String.valueOf(file.getFileName());
    return WATCHED.matcher(name).matches()
        || (name.matches(".*\\.(out|err|code)")
            && new File(file.toString().replaceFirst("\\w+$", "m")).exists());
  }

  private static String stampOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
    } catch (IOException e) {
      return e.toString(); // It is gone for now, which is a change like any other.
    }
  }
}
