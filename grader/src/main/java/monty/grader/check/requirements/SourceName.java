package monty.grader.check.requirements;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.build.Project;
import monty.grader.result.Excerpt;
import monty.grader.text.Visible;
import org.jspecify.annotations.Nullable;

/** A name in a student's sources. A line of 0 is unknown. */
record SourceName(String name, String file, int line) {
  /** Finds where a word first stands in these files, outside the lines of a comment. */
  static SourceName search(String word, Project project, Collection<String> files) {
    Pattern use =
        Pattern.compile("(?m)^(?![ \\t]*(\\*[ */]|/[*/])).*?\\b" + Pattern.quote(word) + "\\b");
    for (String file : files) {
      Matcher found = use.matcher(project.text(file));
      if (found.find()) {
        byte[] text = project.files().getOrDefault(file, new byte[0]);
        return new SourceName(word, file, Excerpt.lineAt(text, found.start()));
      }
    }
    return new SourceName(word, "", 0);
  }

  /** Returns the same place, with a remark for its name. */
  SourceName saying(String remark) {
    return new SourceName(remark, file, line);
  }

  String fileName() {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  @Nullable String at() {
    return line == 0 ? null : Visible.line(fileName()) + ":" + line;
  }

  @Override
  public String toString() {
    return line == 0 ? name : at() + ": " + name;
  }
}
