package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.text.Digest;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading of a submission shows.
 *
 * @param digest of its files; null if there are none, or they cannot be read
 * @param mains how many of its C files define main
 * @param folders how many of its folders hold C files
 * @param sourcesAtTop whether its own top folder is one of those
 */
record Survey(@Nullable String digest, long mains, int folders, boolean sourcesAtTop) {
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

  static Survey of(Submission submission) {
    Map<String, byte[]> files;
    try {
      files = submission.read();
    } catch (Refusal | RuntimeException | LinkageError | VirtualMachineError e) {
      return new Survey(null, 0, 0, false); // Whoever reads it next will say why.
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
        files.isEmpty() ? null : new Digest().add(files).finish(),
        mains,
        folders.size(),
        folders.contains(""));
  }

  /**
   * Whether it looks like a section or a year, and not one student's work. A student may keep an
   * old copy or a test beside the program, but most of a class does not.
   */
  boolean looksLikeAClass(boolean mostHoldSeveral) {
    return programs() > 1 && (mostHoldSeveral || (programs() > 2 && !sourcesAtTop));
  }

  long programs() {
    return mains > 0 ? mains : folders;
  }

  String describe() {
    return mains > 0 ? mains + " files that have a main" : folders + " folders of C files";
  }
}
