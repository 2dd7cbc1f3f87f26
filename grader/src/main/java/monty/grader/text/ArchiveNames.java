package monty.grader.text;

import java.util.regex.Pattern;

/** Tells an archive by its name. Some cannot be opened, but are still someone's work. */
public final class ArchiveNames {
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)\\.(zipx?|7z|rar|tar|t[gx]z|tbz2?|tzst|(tar\\.)?(gz|xz|bz2|zst|lz|lzma|z))$");

  private ArchiveNames() {}

  public static boolean isArchive(String name) {
    return EXTENSION.matcher(name).find();
  }

  public static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }
}
