package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the interpreter lies among a submission's files.
 *
 * @param folder the one with its {@code main}; "." for the top
 */
public record Project(Map<String, byte[]> files, String folder) {
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");
  private static final Pattern SPARE =
      Pattern.compile("(?i)(^|[/_. -])(old|bak|backups?|copy)($|[/_. 0-9-])");
  private static final Pattern TEST =
      Pattern.compile("(?i)(^|[/_. -])(tests?|examples?)($|[/_. 0-9-])");
  private static final Pattern MAKEFILE = Pattern.compile("(.*/)?([Mm]|GNUm)akefile");

  private static final Pattern OPCODE = Pattern.compile("\"(push|pall)\"");
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)[-_. (]*(?:v|version)?[-_ ]?(?<![0-9])([0-9]{1,3})(?![0-9])\\)?|[-_. ]+(?:final|fixed|latest|new)");

  /** What is likeliest to be the work comes first. */
  private static final Comparator<Project> LIKELIEST =
      Comparator.comparing((Project project) -> SPARE.matcher(project.folder).find())
          .thenComparing(project -> project.sources().stream().noneMatch(project::hasMain))
          .thenComparing(
              project -> TEST.matcher(project.folder.replaceFirst(".*/", "")).lookingAt())
          .thenComparing(project -> !project.isInterpreter())
          .thenComparing(
              project ->
                  project.sources().stream()
                      .noneMatch(file -> project.mentions(file, "monty", "pall")))
          .thenComparing(project -> depth(project.folder));

  /**
   * Picks one folder. There is no second try: an old copy that builds must not stand in for work
   * that does not.
   */
  public static Optional<Project> in(Map<String, byte[]> files) {
    return allIn(files).stream()
        .min(LIKELIEST.thenComparing(project -> -project.sources().size()))
        .map(Project::latestVersion);
  }

  /** Returns one for each folder of C files. */
  public static List<Project> allIn(Map<String, byte[]> files) {
    return files.keySet().stream()
        .filter(file -> file.endsWith(".c"))
        .map(Project::folderOf)
        .distinct()
        .sorted()
        .map(folder -> new Project(files, folder))
        .toList();
  }

  /**
   * Of monty-v1, monty, monty-v2, monty-v10 and monty-final, each is taken as later than the last.
   */
  private Project latestVersion() {
    String name = VERSION.matcher(folder).replaceAll("");
    return allIn(files).stream()
        .filter(other -> VERSION.matcher(other.folder).replaceAll("").equalsIgnoreCase(name))
        .filter(other -> LIKELIEST.compare(this, other) == 0)
        .max(Comparator.comparing(Project::version, Arrays::compare))
        .orElse(this);
  }

  /** A name without a version stands between v1 and v2, and a word such as "final" after all. */
  private double[] version() {
    Stream<String> marks = VERSION.matcher(folder).results().map(mark -> mark.group(1));
    double[] numbers =
        marks
            .mapToDouble(digits -> digits == null ? Double.MAX_VALUE : Integer.parseInt(digits))
            .toArray();
    return numbers.length == 0 ? new double[] {1.5} : numbers;
  }

  /** Whether it has a main and knows the opcodes, as a scratch file does not. */
  public boolean isInterpreter() {
    return sources().stream().anyMatch(this::hasMain)
        && files.keySet().stream()
            .filter(file -> folderOf(file).equals(folder) && file.matches(".*\\.[ch]"))
            .filter(file -> !isBackupOrTest(relative(file)))
            .anyMatch(file -> OPCODE.matcher(text(file)).find());
  }

  public boolean isBlank() {
    return sources().stream().map(this::text).allMatch(String::isBlank);
  }

  /** Names the other programs, tests and backups among the files. */
  public List<String> rivals() {
    return allIn(files).stream()
        .filter(other -> !other.folder.equals(folder))
        .filter(
            other ->
                other.sources().stream().anyMatch(this::hasMain)
                    || other.sources().stream()
                        .map(this::relative)
                        .allMatch(Project::isBackupOrTest))
        .map(Project::name)
        .toList();
  }

  public String name() {
    return sources().size() == 1
        ? sources().get(0)
        : folder.equals(".") ? "the top folder" : folder + "/";
  }

  /** Returns the C files in its own folder. */
  public List<String> sources() {
    return files.keySet().stream()
        .filter(file -> file.endsWith(".c") && folderOf(file).equals(folder))
        .sorted()
        .toList();
  }

  /**
   * Returns the files of this kind in other folders, apart from backups, tests and other
   * interpreters; nearest first.
   */
  public List<String> elsewhere(String extension) {
    List<String> others =
        allIn(files).stream()
            .filter(other -> other.isInterpreter() && !Path.of(folder).startsWith(other.folder))
            .map(other -> other.folder + "/")
            .toList();
    return files.keySet().stream()
        .filter(file -> file.endsWith(extension) && !folderOf(file).equals(folder))
        .filter(
            file -> !isBackupOrTest(relative(file)) && others.stream().noneMatch(file::startsWith))
        .sorted(
            Comparator.comparing((String file) -> depth(relative(file)))
                .thenComparing(file -> file))
        .toList();
  }

  /** Of several, it is the one that looks least like a test and most like an interpreter's. */
  Optional<String> main() {
    return sources().stream()
        .filter(this::hasMain)
        .min(
            Comparator.comparing((String file) -> isBackupOrTest(relative(file)))
                .thenComparing(file -> !mentions(file, "USAGE", "argv[1]", "av[1]"))
                .thenComparing(file -> !relative(file).matches("(main|monty)\\.c")));
  }

  /** Returns the nearest folder with a makefile: its own, one above it, or one without sources. */
  Optional<String> makefileFolder() {
    return files.keySet().stream()
        .filter(file -> MAKEFILE.matcher(file).matches())
        .map(Project::folderOf)
        .filter(other -> relative(other).matches("(\\.\\./?)*") || isForBuildingOnly(other))
        .min(
            Comparator.comparing((String other) -> relative(other).length())
                .thenComparing(other -> other));
  }

  private boolean isForBuildingOnly(String other) {
    return !isBackupOrTest(relative(other))
        && files.keySet().stream()
            .noneMatch(file -> file.startsWith(other + "/") && file.endsWith(".c"));
  }

  public boolean hasMain(String file) {
    return MAIN.matcher(text(file)).find();
  }

  public String text(String file) {
    return new String(Objects.requireNonNull(files.get(file)), ISO_8859_1);
  }

  /** Returns a path as the compiler, run in the project's folder, is given it. */
  public String relative(String path) {
    return Path.of(folder).normalize().relativize(Path.of(path).normalize()).toString();
  }

  /** Returns the flags that find its headers in other folders, without hiding the system's. */
  public List<String> includeFlags() {
    return Stream.concat(Stream.of(folder), elsewhere(".h").stream().map(Project::folderOf))
        .distinct()
        .map(other -> "-idirafter./" + relative(other))
        .toList();
  }

  public static String folderOf(String file) {
    int slash = file.lastIndexOf('/');
    return slash < 0 ? "." : file.substring(0, slash);
  }

  static boolean isBackupOrTest(String path) {
    return SPARE.matcher(path).find() || TEST.matcher(path).find();
  }

  private boolean mentions(String file, String... words) {
    return Stream.of(words).anyMatch(text(file)::contains);
  }

  private static long depth(String path) {
    return path.equals(".") ? -1 : path.chars().filter(c -> c == '/').count();
  }
}
