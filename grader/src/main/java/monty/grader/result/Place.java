package monty.grader.result;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.text.Keyword;

/**
 * The line of C that a problem points at.
 *
 * @param function the one that it lies in, or the empty word
 * @param firstLine the number of the first line of the source
 * @param source the few lines around it; none if the grader was not given them
 * @param notes other places that bear on it, a sentence for each
 * @param cause the same for problems that are symptoms of one; it has no other meaning
 */
public record Place(
    Kind kind,
    String file,
    int line,
    String function,
    int firstLine,
    List<String> source,
    List<String> notes,
    String cause) {
  /** How the line is tied to the problem. All but a lead were seen to be so. */
  public enum Kind implements Keyword {
    LEAD,
    CRASH,
    HANG,
    PRINT,
    EXIT,
    ALLOCATION,
    MISUSE,
    TABLE
  }

  /** Returns it with this note before its others. */
  public Place after(String note) {
    List<String> more = Stream.concat(Stream.of(note), notes.stream()).toList();
    return new Place(kind, file, line, function, firstLine, source, more, cause);
  }

  public String at() {
    return file + ":" + line;
  }
}
