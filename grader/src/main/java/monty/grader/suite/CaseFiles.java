package monty.grader.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import monty.grader.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The files that make up one case. */
public final class CaseFiles {
  /** What a file holds, by its extension. */
  enum Role {
    SCRIPT("m"),
    STDOUT("stdout", "out", "expected"),
    STDERR("stderr", "err"),
    EXIT("exit", "code"),
    ARGUMENTS("args");

    private static final Map<String, Role> BY_EXTENSION = new HashMap<>();

    static {
      for (Role role : values()) {
        role.extensions.forEach(extension -> BY_EXTENSION.put(extension, role));
      }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Role(String... extensions) {
      this.extensions = List.of(extensions);
    }

    static @Nullable Role of(String extension) {
      return BY_EXTENSION.get(extension.toLowerCase(Locale.ROOT));
    }
  }

  private final String id;
  private final Map<Role, Path> paths = new EnumMap<>(Role.class);

  CaseFiles(String id) {
    this.id = id;
  }

  /** Names the files of a case that does not exist yet. */
  public static CaseFiles forScript(Path script) {
    CaseFiles files = new CaseFiles(script.toString());
    files.add(Role.SCRIPT, script);
    return files;
  }

  String id() {
    return id;
  }

  void add(Role role, Path file) {
    Path other = paths.put(role, file);
    if (other != null) {
      throw new BadInput(
          file, other.getFileName() + " is for the same thing; keep only one of the two");
    }
  }

  Map<Role, Path> all() {
    return paths;
  }

  @Nullable Path get(Role role) {
    return paths.get(role);
  }

  Case.Location location() {
    String beside = script().resolveSibling(stem(script())).toString();
    return new Case.Location(
        script().normalize().toString(),
        paths.values().stream()
            .filter(file -> Role.of(file.toString().replace(beside + ".", "")) == null)
            .map(file -> file.normalize().toString())
            .findFirst()
            .orElse(null));
  }

  Path script() {
    return Objects.requireNonNull(paths.get(Role.SCRIPT));
  }

  /**
   * Returns the files that record these results. One that exists keeps its name, and is rewritten
   * even if it has become empty. Stdout is always there, so that the case counts as checked.
   */
  public Map<Path, byte[]> recording(Expected expected) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(pathFor(Role.STDOUT), expected.stdout());
    if (expected.stderr().length > 0 || paths.containsKey(Role.STDERR)) {
      files.put(pathFor(Role.STDERR), expected.stderr());
    }
    if (expected.exitCode() != 0 || paths.containsKey(Role.EXIT)) {
      files.put(pathFor(Role.EXIT), (expected.exitCode() + "\n").getBytes(UTF_8));
    }
    return files;
  }

  Path pathFor(Role role) {
    return paths.getOrDefault(
        role, script().resolveSibling(stem(script()) + "." + role.extensions.get(0)));
  }

  static String stem(Path file) {
    String name = file.getFileName().toString();
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
