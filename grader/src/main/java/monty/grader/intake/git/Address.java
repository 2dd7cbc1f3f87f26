package monty.grader.intake.git;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import monty.grader.text.RealPath;

/**
 * Where a repository is.
 *
 * @param location what git is given
 * @param key the same for every usual spelling of one repository's address
 */
record Address(String location, String key) {
  /** As for git, it is no path if a colon comes before any slash. */
  private static final Pattern REMOTE = Pattern.compile("(?s)(?!file://)[^/]*:.*");

  /** A relative path starts from this folder. */
  static Address of(String text, Path folder) {
    if (!REMOTE.matcher(text).matches()) {
      Path path = RealPath.of(folder.resolve(text.replaceFirst("^file://", "")));
      String key = path.toString().replaceFirst("/\\.git$", "");
      return new Address(text.startsWith("file://") ? text : path.toString(), key);
    }
    String key =
        withoutPasswords(text)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^([a-z]+://)?(git@|www\\.)?", "")
            .replaceFirst("(\\.git)?/*$", "")
            .replace(':', '/');
    return new Address(text, key);
  }

  /** Even the user's name may be a token, except with SSH. */
  static String withoutPasswords(String text) {
    return text.replaceAll("(?i)(?<!ssh)://[^/\\s]*@", "://");
  }

  @Override
  public String toString() {
    return withoutPasswords(location);
  }
}
