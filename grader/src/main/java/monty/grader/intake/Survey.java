package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Student;
import monty.grader.text.Digest;
import monty.grader.text.Refusal;

/**
 * What a first reading of a submission shows.
 *
 * @param digest of its files
 * @param mains how many of its C files define main
 * @param folders how many of its folders hold C files
 * @param hasRoot whether one of those holds all the others, as in one project
 */
record Survey(String digest, long mains, int folders, boolean hasRoot) {
  private static final int MOST_IN_A_PROJECT = 8;
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

  static Survey of(Submission submission) {
    Map<String, byte[]> files;
    try {
      files = submission.read();
    } catch (Refusal | RuntimeException | LinkageError | VirtualMachineError e) {
      return new Survey(Student.NO_WORK, 0, 0, false); // Whoever reads it next will say why.
    }
    List<Map.Entry<String, byte[]>> sources =
        files.entrySet().stream().filter(file -> file.getKey().endsWith(".c")).toList();
    long mains =
        sources.stream()
            .filter(file -> MAIN.matcher(new String(file.getValue(), ISO_8859_1)).find())
            .count();
    Set<String> folders =
        sources.stream()
            .map(Map.Entry::getKey)
            .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
            .collect(Collectors.toSet());
    return new Survey(
        files.isEmpty() ? Student.NO_WORK : new Digest().add(files).finish(),
        mains,
        folders.size(),
        folders.stream()
            .anyMatch(top -> folders.stream().allMatch(other -> other.startsWith(top))));
  }

  /**
   * Whether it looks like a section or a year, and not one student's work, which may have an old
   * copy or a test beside the program.
   */
  boolean looksLikeAClass() {
    return programs() > (hasRoot ? MOST_IN_A_PROJECT : 2);
  }

  /** Whether these look like the few entries of a folder of years, each with several programs. */
  static boolean lookLikeYears(List<Survey> all) {
    return all.stream().allMatch(each -> each.programs() >= Math.max(2, all.size()));
  }

  private long programs() {
    return mains > 0 ? mains : folders;
  }

  String describe() {
    return mains > 0 ? mains + " files that have a main" : folders + " folders of C files";
  }
}
