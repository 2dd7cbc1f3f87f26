package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.text.MachineFault;
import monty.grader.text.RealPath;

/**
 * The part of this machine that a confined program may read: what it takes to compile, lint and
 * run.
 */
public final class SystemPaths {
  private static final List<String> PREFIXES = List.of("/", "/usr", "/usr/local");
  private static final List<String> FOLDERS =
      List.of("bin", "lib", "lib32", "lib64", "libexec", "include", "share");
  private static final List<String> FILES =
      List.of("/etc/ld.so.cache", "/dev/zero", "/dev/urandom");

  private SystemPaths() {}

  /** Returns the readable paths, with the private ones cut out should they lie among them. */
  static List<String> readable(List<Path> privatePaths) {
    Set<Path> roots = new LinkedHashSet<>();
    List<Path> prefixes = new ArrayList<>(PREFIXES.stream().map(Path::of).toList());
    // A compiler installed elsewhere, as on many clusters, needs its own folders.
    onPath("gcc")
        .map(gcc -> RealPath.of(gcc).resolve("../..").normalize())
        .filter(prefix -> Files.isDirectory(prefix.resolve("lib/gcc")))
        .ifPresent(prefixes::add);
    prefixes.forEach(
        prefix -> FOLDERS.forEach(name -> roots.add(RealPath.of(prefix.resolve(name)))));

    List<Path> excluded = privatePaths.stream().map(RealPath::of).toList();
    List<String> readable = new ArrayList<>(FILES);
    roots.forEach(root -> addExcept(root, excluded, readable));
    return readable;
  }

  /** Finds a command as the user's shell would. */
  public static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":"))
        .map(folder -> Path.of(folder).resolve(name))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Landlock can only allow, so a folder with a private part is allowed child by child. */
  static void addExcept(Path path, List<Path> excluded, List<String> readable) {
    if (excluded.contains(path) || !Files.exists(path) || Files.isSymbolicLink(path)) {
      return;
    }
    if (excluded.stream().noneMatch(other -> other.startsWith(path))) {
      readable.add(path.toString());
      return;
    }
    try (Stream<Path> children = Files.list(path)) {
      children.forEach(child -> addExcept(child, excluded, readable));
    } catch (IOException e) {
      throw new MachineFault("cannot list " + path, e);
    }
  }
}
