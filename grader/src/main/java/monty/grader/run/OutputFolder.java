package monty.grader.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import monty.grader.gradebook.Gradebook;
import monty.grader.report.Staging;
import monty.grader.report.html.HtmlReport;
import monty.grader.report.json.JsonReport;
import monty.grader.text.AtomicFile;

/**
 * Replaces a report without losing anything: a class's results, or a file that we did not write.
 */
final class OutputFolder {
  /** Lists each file at the top that we wrote, after its checksum. */
  private static final String MANIFEST = ".written";

  private static final String KEPT_CLASS = "earlier-class";
  private static final List<String> FORMAT_1_FILES =
      List.of(
          HtmlReport.INDEX,
          "report.css",
          JsonReport.FILE,
          "junit.xml",
          "grades.csv",
          Gradebook.COPY);

  private final Path out;
  private final List<String> warnings;
  private final Map<String, String> written = new TreeMap<>();

  OutputFolder(Path out, List<String> warnings) throws IOException {
    this.out = out;
    this.warnings = warnings;
    if (Files.exists(out.resolve(MANIFEST))) {
      Files.readAllLines(out.resolve(MANIFEST), ISO_8859_1).stream()
          .map(line -> line.split(" ", 2))
          .filter(parts -> parts.length == 2 && parts[1].matches("[\\w-]+\\.\\w+"))
          .forEach(parts -> written.put(parts[1], parts[0]));
    } else if (begins(JsonReport.FILE, "{\"format\"")) {
      // The first release kept no such list, so its files are known by their look.
      for (String name : FORMAT_1_FILES) {
        if (Files.isRegularFile(out.resolve(name))
            && (!name.equals("grades.csv")
                || begins(name, "\uFEFFname,id,status,score,max score"))) {
          written.put(name, checksum(name));
        }
      }
    }
  }

  /** Returns the folders of class reports that were put aside, the latest first. */
  static List<Path> keptClasses(Path out) {
    List<Path> kept = new ArrayList<>();
    for (int n = 1; Files.exists(keptClass(out, n)); n++) {
      kept.add(0, keptClass(out, n));
    }
    return kept;
  }

  /** Moves the whole report into a folder of its own, and returns that. */
  Path putClassAside() throws IOException {
    Path kept = Files.createDirectory(keptClass(out, keptClasses(out).size() + 1));
    for (String name :
        Stream.of(written.keySet(), Staging.pagesIn(out), List.of(Staging.MANIFEST, MANIFEST))
            .flatMap(Collection::stream)
            .toList()) {
      if (Files.exists(out.resolve(name)) && !name.equals(Gradebook.ROSTER)) {
        Files.createDirectories(Objects.requireNonNull(kept.resolve(name).getParent()));
        Files.move(out.resolve(name), kept.resolve(name));
        Staging.removeEmptyFolders(out, name);
      }
    }
    written.keySet().retainAll(Set.of(Gradebook.ROSTER));
    return kept;
  }

  /** Moves the drafts in, after setting aside whatever of someone else's they would replace. */
  void commit(Staging staging) throws IOException {
    List<String> names = staging.names().stream().filter(name -> !name.contains("/")).toList();
    for (String name : staging.names()) {
      if (!name.startsWith("students/")
          && Files.exists(out.resolve(name), LinkOption.NOFOLLOW_LINKS)
          && !isOurs(name)) {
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
    if (!names.contains(Gradebook.COPY) && Files.exists(out.resolve(Gradebook.COPY))) {
      warnings.add(out.resolve(Gradebook.COPY) + " is from an earlier run, and may be out of date");
    }
    staging.commit();
    for (String name : names) {
      written.put(name, checksum(name));
    }
    AtomicFile.write(
        out.resolve(MANIFEST),
        written.entrySet().stream()
            .map(file -> file.getValue() + " " + file.getKey() + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }

  private boolean isOurs(String name) throws IOException {
    return name.matches("class-[0-9]+\\.html|problems/.*")
        ? Staging.pagesIn(out).contains(name)
        : Files.isRegularFile(out.resolve(name)) && checksum(name).equals(written.get(name));
  }

  private String checksum(String name) throws IOException {
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(out.resolve(name)), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + ":"
          + Long.toHexString(in.getChecksum().getValue());
    }
  }

  private boolean begins(String name, String start) throws IOException {
    if (!Files.isRegularFile(out.resolve(name))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(out.resolve(name))) {
      return new String(in.readNBytes(start.getBytes(UTF_8).length), UTF_8).equals(start);
    }
  }

  private static Path keptClass(Path out, int number) {
    return out.resolve(number == 1 ? KEPT_CLASS : KEPT_CLASS + "-" + number);
  }
}
