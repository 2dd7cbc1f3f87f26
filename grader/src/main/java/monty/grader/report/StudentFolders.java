package monty.grader.report;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Digest;
import monty.grader.text.Words;

/**
 * Names the folders of a class's pages: the same in every shard, and distinct whatever the case.
 */
public final class StudentFolders {
  public static final String PAGE = "index.html";

  private static final String TOP = "students/";
  private static final int MAX_LETTERS = 40;
  private static final Charset OF_FILE_NAMES =
      Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

  private StudentFolders() {}

  /** Returns a path that ends in a slash. */
  public static String of(Student student) {
    return TOP + nameOf(student) + "/";
  }

  /** Returns the folder of a team's member who has a page of their own. */
  public static String of(Student team, Person member) {
    Digest identity =
        new Digest().add(team.source()).add(member.name()).add(String.valueOf(member.id()));
    return TOP + named(member.name(), identity) + "/";
  }

  public static String nameOf(Student student) {
    return named(student.name(), new Digest().add(student.source()));
  }

  private static String named(String name, Digest identity) {
    String slug = slug(name);
    return (slug.isEmpty() ? "" : slug + "-") + identity.finish().substring(0, 12);
  }

  /** Latin letters lose their accents, to be easy to type. Other scripts need their marks. */
  private static String slug(String name) {
    String letters =
        Words.composed(
                Normalizer.normalize(name, Normalizer.Form.NFKD)
                    .replaceAll("(?<=\\p{IsLatin})\\p{M}+", ""))
            .toLowerCase(Locale.ROOT);
    // A bare jar may run in a locale that cannot name such a file.
    String unwanted =
        OF_FILE_NAMES.newEncoder().canEncode(letters) ? "[^\\p{L}\\p{M}\\p{N}]+" : "[^a-z0-9]+";
    return letters
        .replaceAll(unwanted, "-")
        .replaceAll("^-|-$", "")
        .codePoints()
        .limit(MAX_LETTERS)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
