package monty.grader.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.text.BadInput;

/**
 * Replaces a report without losing anything: a class's results, or a file that we did not write.
 */
public final class OutputFolder {
  public static final String INDEX = "index.html";
  public static final String JSON = "report.json";
  public static final String JUNIT = "junit.xml";
  public static final String GRADEBOOK = "gradebook-filled.csv";
  public static final String ROSTER = "roster.csv";
  public static final String RESUME = ".resume";

  private static final String KEPT_CLASS = "earlier-class";
  private static final Pattern REPORT = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*[0-9]");

  private final Path out;
  private final List<String> warnings;
  private final Manifest written;

  public OutputFolder(Path out, List<String> warnings) throws IOException {
    this.out = out;
    this.warnings = warnings;
    written = new Manifest(out);
  }

  /** Who last wrote a file. */
  public enum State {
    OURS,
    EDITED,
    FOREIGN
  }

  public static State stateOfReport(Path out) {
    try {
      Manifest manifest = new Manifest(out);
      if (!manifest.names().contains(JSON)) {
        // A report may have been copied here without the list, and laid out anew.
        return REPORT.matcher(manifest.startOf(JSON)).lookingAt() ? State.EDITED : State.FOREIGN;
      }
      return manifest.isOurs(JSON) ? State.OURS : State.EDITED;
    } catch (IOException e) {
      throw new BadInput(out, e);
    }
  }

  /** Returns the folders of class reports that were put aside, the latest first. */
  public static List<Path> keptClasses(Path out) {
    List<Path> kept = new ArrayList<>();
    for (int n = 1; Files.exists(keptClass(out, n)); n++) {
      kept.add(0, keptClass(out, n));
    }
    return kept;
  }

  /** Moves the whole report into a folder of its own, and returns that. */
  public Path putClassAside() throws IOException {
    Path kept = Files.createDirectory(keptClass(out, keptClasses(out).size() + 1));
    written.writeInto(kept);
    for (String name : written.names()) {
      if (Files.exists(out.resolve(name)) && !name.equals(ROSTER)) {
        Files.createDirectories(Objects.requireNonNull(kept.resolve(name).getParent()));
        Files.move(out.resolve(name), kept.resolve(name));
        written.remove(name);
        removeEmptyFolders(name);
      }
    }
    return kept;
  }

  /** Moves the drafts in, after setting aside whatever of someone else's they would replace. */
  public void commit(Staging staging) throws IOException {
    Map<String, Path> drafts = staging.drafts();
    List<String> outdated =
        written.names().stream()
            .filter(Manifest::isPage)
            .filter(name -> !drafts.containsKey(name) && !staging.carriesOver(name))
            .toList();
    for (String name : Stream.concat(drafts.keySet().stream(), outdated.stream()).toList()) {
      keepUnlessOurs(name);
    }
    if (!drafts.containsKey(GRADEBOOK) && Files.exists(out.resolve(GRADEBOOK))) {
      warnings.add(out.resolve(GRADEBOOK) + " is from an earlier run, and may be out of date");
    }
    for (Map.Entry<String, Path> draft : drafts.entrySet()) {
      written.add(draft.getKey(), Manifest.checksum(draft.getValue()));
    }
    // After a kill from here on, the old files and the new are both known as ours.
    written.writeInto(out);
    staging.commit();
    for (String name : outdated) {
      Files.deleteIfExists(out.resolve(name));
      removeEmptyFolders(name);
      written.remove(name);
    }
    written.forgetReplaced();
    written.writeInto(out);
    Files.deleteIfExists(out.resolve(Manifest.OLDER_FILE));
  }

  private void keepUnlessOurs(String name) throws IOException {
    if (Files.exists(out.resolve(name), LinkOption.NOFOLLOW_LINKS) && !written.isOurs(name)) {
      Path kept =
          IntStream.iterate(1, n -> n + 1)
              .mapToObj(n -> out.resolve(name.replace(".", "-kept-" + n + ".")))
              .filter(path -> !Files.exists(path))
              .findFirst()
              .orElseThrow();
      Files.move(out.resolve(name), kept);
      warnings.add(out.resolve(name) + " was not as the grader wrote it, and is kept as " + kept);
    }
  }

  /** Removes the folders around a file that has gone, as far as they are empty. */
  private void removeEmptyFolders(String name) {
    for (Path folder = Path.of(name).getParent(); folder != null; folder = folder.getParent()) {
      out.resolve(folder).toFile().delete();
    }
  }

  private static Path keptClass(Path out, int number) {
    return out.resolve(number == 1 ? KEPT_CLASS : KEPT_CLASS + "-" + number);
  }
}
