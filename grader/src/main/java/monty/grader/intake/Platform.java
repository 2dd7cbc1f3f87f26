package monty.grader.intake;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;

/** How one learning platform names the entries of its bulk download. */
interface Platform {
  /** In the order in which they are asked: the most particular names first. */
  static List<Platform> all(Node folder, List<Node> entries) throws IOException {
    return List.of(
        new Moodle(),
        new Blackboard(entries),
        new Brightspace(),
        new Gradescope(entries),
        new Canvas(entries),
        new PlainFolders(folder));
  }

  /**
   * What an entry is.
   *
   * @param path where it stands among the student's files; empty for their top folder, and null if
   *     it is only the platform's note
   * @param version sorts a student's uploads from first to last
   */
  record Upload(Student student, @Nullable String path, String version) {
    /** Loose uploads have no folders, but Brainfuck programs are looked for in one. */
    static Upload loose(Student student, String file, String version) {
      return new Upload(
          student,
          file.matches("\\.*") ? null : file.endsWith(".bf") ? "bf/" + file : file,
          version);
    }
  }

  /** Returns nothing if the entry is not named in this platform's way. */
  Optional<Upload> read(String entry, boolean isFolder);

  /** Whether the entry is the platform's own, and nobody's work. */
  default boolean isOwn(String entry) {
    return false;
  }

  /** Makes one project of a student's uploads, which come first to last. The latest file wins. */
  default NavigableMap<String, byte[]> combine(List<NavigableMap<String, byte[]>> uploads) {
    NavigableMap<String, byte[]> files = new TreeMap<>();
    uploads.forEach(files::putAll);
    return files;
  }

  /** Whether each upload is whole, so that only the last one need be opened. */
  default boolean replacesEarlierUploads() {
    return false;
  }
}
