package monty.grader.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.text.RealPath;

/**
 * Recognises the grader's output, however its path is spelt or linked, and whichever run made it.
 */
public record OutputFilter(Path out) implements Predicate<Path> {
  private static final int DEPTH = 4;
  private static final Pattern NAME =
      Pattern.compile(
          "index\\.html|class-[0-9]+\\.html|report\\.(css|json)|junit\\.xml|similarity\\.(html|json)|(grades|students|gradebook-filled|roster)(-kept-[0-9]+)?\\.csv|feedback(-kept-[0-9]+)?\\.zip|monty-debug|students|teacher-only|problems|earlier-class(-[0-9]+)?");

  @Override
  public boolean test(Path path) {
    Path parent = path.toAbsolutePath().getParent();
    if (parent != null
        && NAME.matcher(String.valueOf(path.getFileName())).matches()
        && isOutput(parent)) {
      return true;
    }
    // Someone may have sent a report into a folder of work, which is then still work.
    return Files.isDirectory(path)
        && (leadsToOut(path) || onlyWrapsOutput(path))
        && !holdsWork(path);
  }

  /** Also recognises these, which were named for themselves and are no part of what holds them. */
  public Predicate<Path> orAmong(List<Path> inputs) {
    Set<Path> named = inputs.stream().map(RealPath::of).collect(Collectors.toSet());
    return named.size() < 2 ? this : or(path -> named.contains(RealPath.of(path)));
  }

  private boolean isOutput(Path folder) {
    return RealPath.of(folder).equals(RealPath.of(out))
        || (Files.exists(folder.resolve("report.css"))
            && (Files.exists(folder.resolve(OutputFolder.JSON))
                || Files.exists(folder.resolve("similarity.json"))));
  }

  private boolean leadsToOut(Path folder) {
    return RealPath.of(out).startsWith(RealPath.of(folder));
  }

  /** Whether it is an output folder, or one that an earlier run made on the way to its own. */
  private boolean onlyWrapsOutput(Path folder) {
    List<Path> inside = List.of(folder);
    for (int depth = 0; depth < DEPTH && inside.size() == 1; depth++) {
      // Listing a named pipe would wait for ever.
      if (!Files.isDirectory(inside.get(0))) {
        return false;
      }
      if (isOutput(inside.get(0))) {
        return true;
      }
      try (Stream<Path> entries = Files.list(inside.get(0))) {
        inside = entries.limit(2).toList();
      } catch (IOException | UncheckedIOException e) {
        return false;
      }
    }
    return false;
  }

  private static boolean holdsWork(Path folder) {
    try (Stream<Path> files = Files.walk(RealPath.of(folder), DEPTH)) {
      return files
          .filter(file -> !String.valueOf(file.getParent()).endsWith("/" + OutputFolder.RESUME))
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> !NAME.matcher(name).matches())
          .anyMatch(name -> name.matches("(?i).*\\.(c|bf|zip|tar|t?gz|xz|bz2|7z|rar)"));
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }
}
