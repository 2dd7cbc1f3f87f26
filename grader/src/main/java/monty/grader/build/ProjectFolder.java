package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Picks the folder of a submission that holds the interpreter. */
final class ProjectFolder {
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");
  private static final Pattern BACKUP =
      Pattern.compile("(?i)(^|[/_. -])(old|bak|backups?|copy)($|[/_. 0-9-])");
  private static final Pattern MAKEFILE = Pattern.compile("(.*/)?([Mm]|GNUm)akefile");

  private final String path;
  private int sources;
  private boolean hasMain;
  private boolean mentionsMonty;

  private ProjectFolder(String path) {
    this.path = path;
  }

  /**
   * Returns the one best folder, "." for the top. There is no second try: an old copy that builds
   * must not stand in for work that does not.
   */
  static Optional<String> find(Map<String, byte[]> files, boolean byMakefile) {
    Map<String, ProjectFolder> folders = new TreeMap<>();
    files.forEach(
        (file, bytes) -> {
          if (byMakefile ? MAKEFILE.matcher(file).matches() : file.endsWith(".c")) {
            folders
                .computeIfAbsent(folderOf(file), ProjectFolder::new)
                .note(new String(bytes, ISO_8859_1));
          }
        });
    return folders.values().stream()
        .min(
            Comparator.comparing((ProjectFolder folder) -> BACKUP.matcher(folder.path).find())
                .thenComparing(folder -> !folder.hasMain)
                .thenComparing(folder -> !folder.mentionsMonty)
                .thenComparing(ProjectFolder::depth)
                .thenComparing(folder -> -folder.sources))
        .map(folder -> folder.path);
  }

  static String folderOf(String file) {
    int slash = file.lastIndexOf('/');
    return slash < 0 ? "." : file.substring(0, slash);
  }

  private void note(String text) {
    sources++;
    hasMain |= MAIN.matcher(text).find();
    mentionsMonty |= text.contains("monty") || text.contains("pall");
  }

  private long depth() {
    return path.equals(".") ? -1 : path.chars().filter(c -> c == '/').count();
  }
}
