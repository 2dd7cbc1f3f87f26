package monty.grader.intake;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.Words;

/**
 * {@code Full Name_7_assignsubmission_file}. A team's has the group's name and the group's number.
 * Students in no group share one that has no number.
 */
final class Moodle implements Platform {
  private static final Pattern NAME =
      Pattern.compile(
          "(.+?)(?:_([0-9]+))?_assignsubmission_(file|onlinetext)(?:[_/](.*))?", Pattern.DOTALL);

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    Matcher name = NAME.matcher(entry);
    if (!name.matches()) {
      return Optional.empty();
    }
    Student student =
        Student.of(
            Words.composed(name.group(1)),
            name.group(2),
            entry.substring(0, name.start(3)) + "file",
            Origin.IdKind.PARTICIPANT);
    if (name.group(3).equals("onlinetext")) {
      return Optional.of(new Upload(student, null, ""));
    }
    return Optional.of(
        isFolder
            ? new Upload(student, "", "")
            : Upload.loose(student, Objects.requireNonNullElse(name.group(4), ""), ""));
  }
}
