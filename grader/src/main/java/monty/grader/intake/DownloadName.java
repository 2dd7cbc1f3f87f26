package monty.grader.intake;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Student;

/**
 * What the name of an entry in a bulk download says.
 *
 * @param file the name of the file as the student uploaded it; empty if the entry is a folder
 */
record DownloadName(Student student, String file) {
  private static final Pattern MOODLE =
      Pattern.compile(
          "(.+?)_([0-9]+)_assignsubmission_(file|onlinetext)(?:[_/](.*))?", Pattern.DOTALL);
  private static final Pattern CANVAS =
      Pattern.compile("(.+?)(?:_(?:LATE|late))?_([0-9]+)_[0-9]+_(.+)", Pattern.DOTALL);

  /** Reads a Moodle name, or a Canvas one, which is always a file's. */
  static Optional<DownloadName> parse(String entry, boolean isFolder) {
    Matcher moodle = MOODLE.matcher(entry);
    if (moodle.matches()) {
      String source = moodle.group(1) + "_" + moodle.group(2) + "_assignsubmission_file";
      String file = isFolder ? "" : Objects.requireNonNullElse(moodle.group(4), "");
      return Optional.of(
          new DownloadName(new Student(composed(moodle.group(1)), moodle.group(2), source), file));
    }
    Matcher canvas = CANVAS.matcher(entry);
    if (!isFolder && canvas.matches()) {
      String source = canvas.group(1) + "_" + canvas.group(2);
      return Optional.of(
          new DownloadName(
              new Student(composed(canvas.group(1)), canvas.group(2), source), canvas.group(3)));
    }
    return Optional.empty();
  }

  /** macOS stores an accent apart from its letter. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Loose uploads have no folders, but Brainfuck programs are looked for in one. */
  String path() {
    return file.endsWith(".bf") ? "bf/" + file : file;
  }

  /** Canvas turns a second upload of {@code monty.h} into {@code monty-1.h}. */
  String pathBeforeRenaming() {
    return path().replaceFirst("-[0-9]{1,2}(\\.(h|bf))$", "$1");
  }
}
