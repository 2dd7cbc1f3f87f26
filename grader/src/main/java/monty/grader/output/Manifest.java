package monty.grader.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import monty.grader.text.AtomicFile;

/** Lists the files that we wrote into an output folder, so that anyone else's can be told apart. */
final class Manifest {
  /** Has a line for each file: its checksum, a space and its name. */
  static final String FILE = ".written";

  /** Earlier releases listed the pages here, without checksums. */
  static final String OLDER_FILE = ".pages";

  private static final String NAME = "[^./\\x00]+";

  /** The files that go when a report no longer has them. No such name can leave the folder. */
  private static final Pattern PAGE =
      Pattern.compile(
          String.join(
              "|",
              "feedback\\.zip",
              "class-[0-9]+\\.html",
              "teacher-only/" + NAME + "\\.html",
              "students/" + NAME + "/(index\\.html|report\\.css)",
              "(students/" + NAME + "/)?problems/[\\w-]+\\.\\w+"));

  private static final Pattern AT_THE_TOP = Pattern.compile("[\\w-]+\\.\\w+");
  private static final String UNKNOWN = "unknown";
  private static final int COPYING_MILLIS = 100;
  private static final int START_BYTES = 64;
  private static final List<String> FORMAT_1_FILES =
      List.of(
          "index.html",
          "report.css",
          "report.json",
          "junit.xml",
          "grades.csv",
          "gradebook-filled.csv");

  private final Path out;

  /** While a report is moved in, a file has two: the old one's, and then the new one's. */
  private final Map<String, List<String>> checksums = new TreeMap<>();

  Manifest(Path out) throws IOException {
    this.out = out;
    lines(FILE).stream()
        .map(line -> line.split(" ", 2))
        .filter(
            parts ->
                parts.length == 2 && (isPage(parts[1]) || AT_THE_TOP.matcher(parts[1]).matches()))
        .forEach(parts -> add(parts[1], parts[0]));
    if (!Files.exists(out.resolve(FILE)) && startOf(OutputFolder.JSON).startsWith("{\"format\"")) {
      readFormat1();
    }
    readOlderPages();
  }

  /** The first release kept no list of these, so they are known by their look. */
  private void readFormat1() throws IOException {
    for (String name : FORMAT_1_FILES) {
      if (Files.isRegularFile(out.resolve(name))
          && (!name.equals("grades.csv")
              || startOf(name).startsWith("\uFEFFname,id,status,score,max score"))) {
        add(name, checksum(out.resolve(name)));
      }
    }
  }

  /**
   * Such a page has been edited if it is newer than their list and the stylesheets. Nobody edits
   * those, but they get new times along with the pages when a folder is copied.
   */
  private void readOlderPages() throws IOException {
    List<String> pages = lines(OLDER_FILE).stream().filter(Manifest::isPage).toList();
    long written =
        Stream.concat(Stream.of(OLDER_FILE), pages.stream().filter(name -> name.endsWith(".css")))
            .mapToLong(name -> out.resolve(name).toFile().lastModified())
            .max()
            .orElseThrow();
    for (String name : pages) {
      Path page = out.resolve(name);
      if (!checksums.containsKey(name) && Files.isRegularFile(page)) {
        boolean edited = page.toFile().lastModified() > written + COPYING_MILLIS;
        add(name, edited ? UNKNOWN : checksum(page));
      }
    }
  }

  static boolean isPage(String name) {
    return PAGE.matcher(name).matches();
  }

  List<String> names() {
    return List.copyOf(checksums.keySet());
  }

  /** Whether the file of this name is just as we wrote it. */
  boolean isOurs(String name) throws IOException {
    return Files.isRegularFile(out.resolve(name))
        && checksums.getOrDefault(name, List.of()).contains(checksum(out.resolve(name)));
  }

  void add(String name, String checksum) {
    checksums.computeIfAbsent(name, first -> new ArrayList<>()).add(checksum);
  }

  void forgetReplaced() {
    checksums.values().forEach(all -> all.subList(0, all.size() - 1).clear());
  }

  void remove(String name) {
    checksums.remove(name);
  }

  void writeInto(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    checksums.forEach(
        (name, all) -> all.forEach(checksum -> text.append(checksum + " " + name + "\n")));
    AtomicFile.write(folder.resolve(FILE), text.toString().getBytes(UTF_8));
  }

  private List<String> lines(String name) throws IOException {
    return Files.exists(out.resolve(name))
        ? new String(Files.readAllBytes(out.resolve(name)), UTF_8).lines().toList()
        : List.of();
  }

  static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + ":"
          + Long.toHexString(in.getChecksum().getValue());
    }
  }

  String startOf(String name) throws IOException {
    if (!Files.isRegularFile(out.resolve(name))) {
      return "";
    }
    try (InputStream in = Files.newInputStream(out.resolve(name))) {
      return new String(in.readNBytes(START_BYTES), UTF_8);
    }
  }
}
